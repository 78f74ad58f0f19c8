// A PDF of headings, paragraphs, tables and maps. Everything that goes in is plain text. For a worker's thread.
#pragma once

#include "core/base/result.h"
#include "core/desk/site.h"
#include "ui/map/overlay.h"

#include <QImage>
#include <QPageLayout>
#include <QPdfWriter>

namespace baken::ui {

/// Not Inter: it swaps in hyphens and brackets without a character code, which a search in the PDF does not find.
constexpr auto printFont = "DejaVu Sans";

/// The file is only touched once the whole document is there.
Result<> writePdf(const QString& path, QPageLayout::Orientation orientation,
                  const std::function<Result<>(QPdfWriter&)>& draw);

class Report {
public:
    /// Every page of a training report says so.
    Report(const QString& title, const QString& subtitle, Mode mode);

    void addHeading(const QString& text);
    void addText(const QString& text);
    void addQuote(const QString& text);
    /// Takes each column's heading and its share of the width in percent.
    void addTable(const QList<std::pair<QString, int>>& columns, const QList<QStringList>& rows);
    void addMap(const Site& site, const QString& meldkamer, const Overlay& overlay, const QString& legend);
    Result<> write(const QString& path) const;

private:
    QString m_footer;
    QString m_html;
    QList<QImage> m_maps;
};

} // namespace baken::ui
