#include "ui/board/decision_aid.h"

#include "core/base/language.h"
#include "ui/widgets/build.h"

#include <QLabel>
#include <QPushButton>

namespace baken::ui {

QWidget* makeDecisionAid(const std::function<void()>& treatAsViolence)
{
    const QStringList criteria{Tr::tr("People may have to act at once"), Tr::tr("There may be a physical threat"),
                               Tr::tr("It may cause great unrest or disruption"),
                               Tr::tr("Life or health is in direct danger")};
    QPushButton* violence = makeButton("treatAsViolence", Tr::tr("This is extreme violence"), "fix");
    QObject::connect(violence, &QPushButton::clicked, violence, treatAsViolence);
    return makeFrame(
        "aid", padded(column({makeParagraph(Tr::tr("Is NL-Alert the right means? One of these is enough:"), "strong"),
                              makeParagraph("•  " + criteria.join("\n•  ")),
                              makeParagraph(Tr::tr("NL-Alert is not for tracing suspects; Burgernet is."), "muted"),
                              row({violence, Stretch{}})},
                             5),
                      12, 10));
}

} // namespace baken::ui
