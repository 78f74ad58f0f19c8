// A PDF of headings, paragraphs, tables and maps. Everything that goes in is plain text. For a worker's thread.
#pragma once

#include "core/base/progress.h"
#include "core/site/site.h"
#include "ui/map/overlay.h"

#include <QFont>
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
    Report(const QString& title, const QString& subtitle, Mode mode,
           QPageLayout::Orientation orientation = QPageLayout::Portrait);

    void addHeading(const QString& text);
    void addText(const QString& text);
    void addQuote(const QString& text);
    /// Takes each column's heading and its share of the width in percent.
    void addTable(const QList<std::pair<QString, int>>& columns, const QList<QStringList>& rows);
    void addMap(const Site& site, const QString& meldkamer, const Overlay& overlay, const QString& legend);
    Result<> write(const QString& path, const Progress& progress = {}) const;

private:
    enum class Look { Title, Heading, Text, Quote, Note, TableHead, TableRow, Map };

    /// What is never split over two pages.
    struct Block {
        Look look;
        QStringList cells;
        QList<int> shares{100};
        QImage map;
    };

    /// Gives its height, and paints it unless `top` is empty.
    static double place(QPainter& painter, const Block& block, std::optional<double> top);
    double heightWithWhatMustFollow(QPainter& painter, size_t first) const;

    QString m_title;
    QPageLayout::Orientation m_orientation;
    std::vector<Block> m_blocks;
};

} // namespace baken::ui
