#include "core/message/own_templates.h"

namespace baken {

MessageBook withOwnTemplates(MessageBook book, const TemplateVersions& latest, const QString& meldkamer)
{
    for (const TemplateVersion& version : latest)
        if (version.meldkamer == meldkamer && !version.record.isEmpty())
            book.addOwn(version.record);
    return book;
}

} // namespace baken
