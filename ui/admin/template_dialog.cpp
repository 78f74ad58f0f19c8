#include "ui/admin/template_dialog.h"

#include "core/desk/alerts/book.h"
#include "ui/widgets/findings_view.h"
#include "ui/widgets/form_dialog.h"

#include <QCheckBox>
#include <QLineEdit>

namespace baken::ui {

namespace {

class TemplateDialog final : public FormDialog {
public:
    TemplateDialog(Session& session, QWidget* parent, QJsonObject record)
        : FormDialog(parent, "templateDialog", Tr::tr("A text for the message book"), Tr::tr("Save")),
          m_session(session),
          m_record(std::move(record)),
          m_findings(new FindingsView)
    {
        setMinimumWidth(820);
        addText(
            Tr::tr(
                "Put a word in square brackets for what differs each time. [locatie], [website], [effectgebied?] and "
                "[rookrichting?] are filled from the map; the sentence of those last two is left out if they are "
                "empty."),
            "muted");
        for (const auto& [key, label] : {std::pair{"title", Tr::tr("Title")},
                                         {"keywords", Tr::tr("Search words")},
                                         {"risk", Tr::tr("Risk")},
                                         {"location", Tr::tr("Location")},
                                         {"action", Tr::tr("Action")},
                                         {"info", Tr::tr("More info")},
                                         {"en", Tr::tr("Translation")}}) {
            auto* field = addField(QString("template:") + key, label, new QLineEdit(m_record.value(key).toString()));
            field->setCursorPosition(0);
            connect(field, &QLineEdit::textChanged, this,
                    [this, name = QString(key)](const QString& text) { set(name, text); });
        }
        for (const auto& [key, label] : {std::pair{"is_all_clear", Tr::tr("This is an all-clear")},
                                         {"national", Tr::tr("This is for the whole country")}}) {
            auto* box = named(new QCheckBox(label), QString("template:") + key, label);
            box->setChecked(m_record.value(key).toBool());
            addWide(box);
            connect(box, &QCheckBox::toggled, this, [this, name = QString(key)](bool on) { set(name, on); });
        }
        QWidget* findings = makeScrolling(column({m_findings, Stretch{}}));
        findings->setFixedHeight(110);
        addWide(findings);
        check();
        ask([this] { m_session.attempt(this, SaveTemplate{m_record}, closing(this, [] {})); });
    }

private:
    void set(const QString& key, const QJsonValue& value)
    {
        m_record[key] = value;
        check();
    }

    void check()
    {
        m_checker.runLatest(
            this,
            [site = m_session.site(), record = m_record, now = m_session.now()] {
                return checkTemplate(*site, record, now);
            },
            [this](const Findings& findings) { m_findings->setFindings(findings, FindingsView::Use::Read); });
    }

    Session& m_session;
    QJsonObject m_record;
    FindingsView* m_findings;
    Worker m_checker;
};

} // namespace

void askTemplate(Session& session, QWidget* parent, const QJsonObject& record)
{
    new TemplateDialog(session, parent, record);
}

} // namespace baken::ui
