// What a rule has to say about a draft, and how to put it right.
#pragma once

#include "core/message/draft.h"

#include <functional>

namespace baken {

enum class Level {
    Block,  ///< cannot be sent
    Reason, ///< can be sent once a reason is recorded
    Note,   ///< shown only
};
const Names<Level>& levelNames();

/// The first step that a finding holds up. Until then it can still be put right without changing the draft.
enum class Due { Submitting, Deciding, Sending };
const Names<Due>& dueNames();

struct Fix {
    QString label;
    std::function<void(Draft&)> apply;
    /// The area after the fix, to show before the user accepts it.
    std::optional<Area> area;

    static Fix replaceText(const QString& label, const QString& from, const QString& to);
    static Fix replaceWords(const QString& label, const QString& from, const QString& to);
    static Fix setPart(const QString& label, Part part, const QString& text);
    static Fix setArea(const QString& label, const Area& area);
};

struct Finding {
    QString code;
    Level level = Level::Note;
    QString message;
    /// What in particular it is about: words of the text, or the id of another incident.
    QStringList subjects;
    std::optional<Fix> fix;
    Due due = Due::Submitting;
    /// A second way to put it right.
    std::optional<Fix> otherFix;

    /// A reason is recorded under this, so that one given for one telephone number does not excuse another.
    QString key() const { return (QStringList(code) + subjects).join(':'); }
};

using Findings = std::vector<Finding>;
/// By Finding::key().
using Reasons = QMap<QString, QString>;

bool blocks(const Findings& findings);
/// The findings that need a reason and have none.
Findings unexplained(const Findings& findings, const Reasons& reasons);

/// Those that hold up this step.
Findings dueBy(Due step, Findings findings);

} // namespace baken
