#include "ui/account/own_account.h"

#include "core/base/secrets.h"
#include "core/desk/people/sign_in.h"
#include "ui/account/login_fields.h"

#include <qrencode.h>

namespace baken::ui {

namespace {

QPixmap qrCodeOf(const QString& text)
{
    constexpr int quietZone = 4;
    const std::unique_ptr<QRcode, decltype(&QRcode_free)> code(
        QRcode_encodeString(qUtf8Printable(text), 0, QR_ECLEVEL_M, QR_MODE_8, 1), QRcode_free);
    if (!code)
        return {};
    QImage image(code->width + 2 * quietZone, code->width + 2 * quietZone, QImage::Format_RGB32);
    image.fill(Qt::white);
    for (int i = 0; i < code->width * code->width; ++i)
        if ((code->data[i] & 1) != 0)
            image.setPixelColor(quietZone + i % code->width, quietZone + i / code->width, Qt::black);
    return QPixmap::fromImage(image.scaled(image.size() * 5));
}

/// Says where to go if this seat would refuse, before anything is typed or scanned.
bool canChangeCredentials(Session& session)
{
    if (!session.situation().keepsAccounts)
        emit session.notice(Tone::Warning,
                            Tr::tr("Passwords and one-time codes are changed on the administrator's seat."));
    return session.situation().keepsAccounts;
}

} // namespace

void askOwnPassword(Session& session, QWidget* parent)
{
    if (!canChangeCredentials(session))
        return;
    auto* dialog = new FormDialog(parent, "passwordDialog", Tr::tr("Change your password"), Tr::tr("Save"));
    QLineEdit* current = dialog->addField("currentPassword", Tr::tr("Current password"), makePasswordField());
    dialog->ask([&session, dialog, current, password = addNewPassword(*dialog)] {
        if (const std::optional<QString> chosen = password())
            session.attempt(dialog, ChangePassword{current->text(), *chosen}, closing(dialog, [&session] {
                                emit session.notice(Tone::Good, Tr::tr("Password changed"));
                            }));
    });
}

void askTotp(Session& session, QWidget* parent)
{
    if (!canChangeCredentials(session))
        return;
    const QString secret = newTotpSecret();
    auto* dialog = new FormDialog(parent, "totpDialog", Tr::tr("Sign in with a one-time code"), Tr::tr("Save"));
    dialog->addText(
        Tr::tr(
            "Scan this with an authenticator app, or type the key into it. From then on you need its code to sign in."),
        "muted");
    QLabel* picture = named(makeLabel(), "totpPicture", Tr::tr("QR code"));
    picture->setPixmap(qrCodeOf(totpAddress(session.account().id, secret)));
    QLabel* key = named(makeLabel(secret, "strong"), "totpSecret", {});
    for (QLabel* label : {picture, key}) {
        label->setAlignment(Qt::AlignCenter);
        dialog->addWide(label);
    }
    auto* code = dialog->addField("totpCode", Tr::tr("Code from the app"), new QLineEdit);
    dialog->ask([&session, dialog, code, secret] {
        session.attempt(dialog, EnableTotp{secret, code->text()},
                        closing(dialog, [&session] { emit session.notice(Tone::Good, Tr::tr("One-time code set")); }));
    });
}

} // namespace baken::ui
