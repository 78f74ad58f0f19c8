// Whether a draft that came from a CAP file is what its sender meant to go out now.
#include "core/base/language.h"
#include "core/rules/rules.h"

namespace baken {

void checkImport(const Draft& draft, Findings& findings)
{
    QStringList causes;
    for (const Doubt doubt : draft.doubts) {
        if (doubt == Doubt::SeveralTexts)
            findings.push_back({"import-several-texts", Level::Block,
                                doubtLabel(doubt) + ' ' +
                                    Tr::tr("Open it in the window, which offers a draft for each, or choose one with "
                                           "--text 1, --text 2 and so on.")});
        else
            causes << doubtLabel(doubt);
    }
    if (!causes.isEmpty())
        findings.push_back({"import-not-actual", Level::Reason,
                            causes.join(' ') + ' ' + Tr::tr("Ask its sender whether it must go out now.")});
}

} // namespace baken
