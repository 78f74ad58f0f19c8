#include "ui/admin/backend_dialog.h"

#include "core/desk/admin/setup.h"
#include "ui/widgets/file_chooser.h"
#include "ui/widgets/form_dialog.h"

#include <QAction>
#include <QComboBox>
#include <QLineEdit>
#include <QRegularExpression>

namespace baken::ui {

namespace {

struct BackendField {
    QString type;
    QString key;
    QString label;
    QString example;
    QLineEdit* input = nullptr;
};

QList<BackendField> backendFields()
{
    return {{"snpp", "host", Tr::tr("Host"), "127.0.0.1"},
            {"flex", "folder", Tr::tr("Folder"), "flex"},
            {"cap", "urls", Tr::tr("Addresses"), Tr::tr("https://… first the primary, then the standby")},
            {"cap", "ca_file", Tr::tr("Authority of the server"), "keys/ca.pem"},
            {"cap", "certificate_file", Tr::tr("Our certificate"), "keys/client.pem"},
            {"cap", "key_file", Tr::tr("Its private key"), "keys/client.key"},
            {"cap", "signing_certificate_file", Tr::tr("Signing certificate"), "keys/signer.pem"},
            {"cap", "signing_key_file", Tr::tr("Signing key"), "keys/signer.key"},
            {"cbsp", "host", Tr::tr("Host"), "127.0.0.1"},
            {"cbsp", "cells_file", Tr::tr("Cell table"), "cells.csv"},
            {"plugin", "library", Tr::tr("Plug-in file"), "libvendor.so"}};
}

void addBrowseButton(QLineEdit* input, const QString& label)
{
    QAction* browse = input->addAction(icon("search", Tone::Neutral), QLineEdit::TrailingPosition);
    browse->setToolTip(Tr::tr("Open a file…"));
    QObject::connect(browse, &QAction::triggered, input, [input, label] {
        chooseFiles(input, label, label + " (*.pem *.crt *.key *.csv *.so)", false,
                    [input](const QStringList& paths) { input->setText(paths.value(0)); });
    });
}

} // namespace

void askBackend(Session& session, QWidget* parent, const QVariantMap& present)
{
    const bool isNew = present.isEmpty();
    auto* dialog = new FormDialog(parent, "backendDialog", isNew ? Tr::tr("New back end") : Tr::tr("Change a back end"),
                                  isNew ? Tr::tr("Add") : Tr::tr("Save"));
    dialog->setMinimumWidth(640);
    if (session.site()->isSeat())
        dialog->addText(Tr::tr("The files must be on the server. A path starts in its data folder."), "muted");
    auto* type = dialog->addField("backendType", Tr::tr("Kind"), new QComboBox);
    for (const auto& [id, label] : {std::pair{"cap", Tr::tr("CAP over HTTPS")},
                                    {"cbsp", Tr::tr("CBSP, for a test network")},
                                    {"plugin", Tr::tr("A vendor's plug-in")},
                                    {"snpp", Tr::tr("Pages: SNPP")},
                                    {"flex", Tr::tr("Pages: FLEX to files, for a test bench")}})
        type->addItem(label, id);
    auto* name =
        dialog->addField("backendName", Tr::tr("Name"), new QLineEdit(present.value("name", "broker").toString()));
    type->setCurrentIndex(type->findData(present.value("type", "cap")));
    // The outbox knows a back end by its name.
    type->setEnabled(isNew);
    name->setEnabled(isNew);
    QList<BackendField> fields = backendFields();
    for (BackendField& field : fields) {
        field.input = dialog->addField("backend:" + field.key, field.label,
                                       new QLineEdit(present.value(field.key).toStringList().join(' ')));
        field.input->setPlaceholderText(field.key == "urls" ? field.example
                                                            : Tr::tr("For example: %1").arg(field.example));
        if (field.key != "urls" && field.key != "host" && field.key != "folder" && !session.site()->isSeat())
            addBrowseButton(field.input, field.label);
    }
    const auto chosenType = [type] { return type->currentData().toString(); };
    const auto showFields = [=] {
        for (const BackendField& field : fields)
            dialog->setFieldVisible(field.input, field.type == chosenType());
    };
    QObject::connect(type, &QComboBox::currentIndexChanged, dialog, showFields);
    showFields();
    dialog->ask([=, &session] {
        std::vector<Setting> values{{"name", name->text()}, {"type", chosenType()}};
        for (const BackendField& field : fields)
            if (field.type == chosenType())
                values.push_back({field.key, field.key == "urls"
                                                 ? QVariant(field.input->text().split(' ', Qt::SkipEmptyParts))
                                                 : field.input->text()});
        QMap<QString, QWidget*> byKey{{"name", name}};
        for (const BackendField& field : fields)
            if (field.type == chosenType())
                byKey[field.key] = field.input;
        session.attempt(
            dialog,
            [values, isNew, called = name->text(),
             table = backendTypeNames().find(chosenType()) ? "backend" : "pager"](DeskClient& desk) {
                return isNew ? desk.ask(AddBackend{table, values}) : desk.ask(ChangeBackend{called, values});
            },
            takingSettings(session, dialog, byKey));
    });
}

std::function<void(const Result<SitePtr>&)> takingSettings(Session& session, FormDialog* dialog,
                                                           const QMap<QString, QWidget*>& fieldsByKey)
{
    return [&session, dialog, fieldsByKey](const Result<SitePtr>& site) {
        static const QRegularExpression mistake(R"(\.toml: [^:]+: \S+\.(\w+)\S*: (.*))");
        const QRegularExpressionMatch match = mistake.match(site ? QString() : site.error().message);
        if (QWidget* field = fieldsByKey.value(match.captured(1))) {
            dialog->complain(field->accessibleName() + ": " + match.captured(2));
            field->setFocus();
        } else {
            closing(dialog, [&session](const SitePtr& changed) { session.setSite(changed); })(site);
        }
    };
}

} // namespace baken::ui
