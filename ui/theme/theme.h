// The colours of the day and night themes.
#pragma once

#include <QColor>

class QWidget;

namespace baken::ui {

/// What a colour means. It always comes with a word or a shape.
enum class Tone { Neutral, Good, Warning, Bad };

struct Theme {
    bool night = false;
    QColor window, panel, field, hover, selected, line, edge;
    QColor text, muted, disabled, onStrong;
    QColor accent, good, warning, bad, goodTint, warningTint, badTint;

    struct Map {
        /// Adjacent and forbidden ground get a veil and a pattern, over whatever map lies under them.
        QColor water, land, adjacent, dots, forbidden, hatch, abroad, builtUp;
        QColor minorBorder, border, ownBorder, road;
        QColor label, minorLabel, faintLabel, waterLabel, facilityLabel, halo, draft;
    } map;

    QColor ink(Tone tone) const;
    QColor tint(Tone tone) const;
};

const Theme& dayTheme();
const Theme& nightTheme();

/// The theme in use.
const Theme& theme();
/// Styles the whole application, open windows included.
void useTheme(const Theme& chosen);
/// For each window without a parent, once it is built. With a style sheet on the application, Qt would style every
/// widget again at each level of layout that it is put in.
void applyTheme(QWidget& window);

QColor withAlpha(QColor colour, int alpha);

} // namespace baken::ui
