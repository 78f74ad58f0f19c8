#include "ui/widgets/reason_fields.h"

#include <QLineEdit>

namespace baken::ui {

namespace {

QStringList commonReasons(const QString& code)
{
    return QMap<QString, QStringList>{
        {"area-thin-coverage", {Tr::tr("The danger reaches no further"), Tr::tr("Also warned by other means")}},
        {"area-overlaps-live", {Tr::tr("Agreed with its sender"), Tr::tr("This danger is greater")}},
        {"follow-up-leaves-people", {Tr::tr("They hear of it by other means"), Tr::tr("Their all-clear comes later")}},
        {"info-missing", {Tr::tr("There is no more information yet")}},
        {"link-unlisted", {Tr::tr("Opened, and it is right")}},
        {"phone-unlisted", {Tr::tr("Called, and it is right")}},
        {"location-elsewhere", {Tr::tr("The source lies outside the area")}},
        {"location-misspelt", {Tr::tr("Looked up, and it is right")}},
        {"police-advice-missing", {Tr::tr("Acute danger; no time to wait")}},
        {"text-too-long", {Tr::tr("Nothing can be left out")}}}
        .value(code);
}

void addCommonReasons(FormDialog& dialog, const QString& code, QLineEdit* field)
{
    const QStringList reasons = commonReasons(code);
    if (reasons.isEmpty())
        return;
    QHBoxLayout* buttons = row({Stretch{}}, 6);
    for (const QString& reason : reasons) {
        QPushButton* button = makeButton("commonReason:" + code, reason, "fix");
        QObject::connect(button, &QPushButton::clicked, field, [field, reason] {
            field->setText(reason);
            field->setFocus();
        });
        buttons->addWidget(button);
    }
    dialog.addWide(makeFrame({}, buttons));
}

} // namespace

std::function<Reasons()> addReasonFields(FormDialog& dialog, const Findings& findings)
{
    QList<std::pair<QString, QLineEdit*>> fields;
    for (const Finding& finding : findings) {
        auto* banner = new Banner;
        dialog.addWide(banner);
        banner->tell(Tone::Warning, finding.message);
        fields.emplace_back(finding.key(), dialog.addField("reason:" + finding.code, Tr::tr("Reason"), new QLineEdit));
        addCommonReasons(dialog, finding.code, fields.last().second);
        dialog.require(fields.last().second, Tr::tr("Give a reason for each point, or cancel and put it right."));
    }
    return [fields] {
        Reasons reasons;
        for (const auto& [key, field] : fields)
            reasons[key] = field->text();
        return reasons;
    };
}

} // namespace baken::ui
