#include "ui/widgets/reason_fields.h"

#include <QLineEdit>

namespace baken::ui {

std::function<Reasons()> addReasonFields(FormDialog& dialog, const Findings& findings)
{
    QList<std::pair<QString, QLineEdit*>> fields;
    for (const Finding& finding : findings) {
        auto* banner = new Banner;
        dialog.addWide(banner);
        banner->tell(Tone::Warning, finding.message);
        fields.emplace_back(finding.key(), dialog.addField("reason:" + finding.code, Tr::tr("Reason"), new QLineEdit));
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
