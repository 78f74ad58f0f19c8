#include "ui/theme/theme.h"

#include "core/base/files.h"

#include <QApplication>
#include <QPalette>
#include <QStyleFactory>
#include <QWidget>

namespace baken::ui {

namespace {

const Theme* activeTheme = nullptr;

QString styleSheetFor(const Theme& chosen)
{
    // Longer names go first, since some start with another.
    const std::initializer_list<std::pair<const char*, QColor>> colours{
        {"@goodTint", chosen.goodTint}, {"@warningTint", chosen.warningTint},
        {"@badTint", chosen.badTint},   {"@window", chosen.window},
        {"@panel", chosen.panel},       {"@field", chosen.field},
        {"@hover", chosen.hover},       {"@selected", chosen.selected},
        {"@line", chosen.line},         {"@edge", chosen.edge},
        {"@text", chosen.text},         {"@muted", chosen.muted},
        {"@disabled", chosen.disabled}, {"@onStrong", chosen.onStrong},
        {"@accent", chosen.accent},     {"@good", chosen.good},
        {"@warning", chosen.warning},   {"@bad", chosen.bad}};
    QString sheet = resource("style.qss");
    for (const auto& [name, colour] : colours)
        sheet.replace(name, colour.name());
    return sheet;
}

} // namespace

QColor Theme::ink(Tone tone) const
{
    return std::array{muted, good, warning, bad}.at(static_cast<size_t>(tone));
}

QColor Theme::tint(Tone tone) const
{
    return std::array{window, goodTint, warningTint, badTint}.at(static_cast<size_t>(tone));
}

const Theme& dayTheme()
{
    static const Theme day{.window = 0xf1f3f5,
                           .panel = 0xffffff,
                           .field = 0xfbfcfd,
                           .hover = 0xeceff3,
                           .selected = 0xe1ecf9,
                           .line = 0xd9dee4,
                           .edge = 0x9ba5b1,
                           .text = 0x1b2430,
                           .muted = 0x56616f,
                           .disabled = 0x8c95a1,
                           .onStrong = 0xffffff,
                           .accent = 0x1659a8,
                           .good = 0x17693a,
                           .warning = 0x8a4f00,
                           .bad = 0xb3231a,
                           .goodTint = 0xe3f4e9,
                           .warningTint = 0xfff2d9,
                           .badTint = 0xfde9e7,
                           .map = {.water = 0xb5d4e9,
                                   .land = 0xf6f4ee,
                                   .adjacent = QColor(226, 186, 84, 38),
                                   .dots = QColor(150, 112, 24, 120),
                                   .forbidden = QColor(205, 207, 210, 120),
                                   .hatch = QColor(105, 110, 117, 130),
                                   .abroad = 0xdadcda,
                                   .builtUp = 0xb9876a,
                                   .minorBorder = 0xcfcfc8,
                                   .border = 0x8f969e,
                                   .ownBorder = 0x3d5068,
                                   .road = 0xd99f55,
                                   .label = 0x1f2833,
                                   .minorLabel = 0x434c57,
                                   .faintLabel = 0x565049,
                                   .waterLabel = 0x24577f,
                                   .facilityLabel = 0x0f5f5c,
                                   .halo = 0xffffff,
                                   .draft = 0x7a2fc0}};
    return day;
}

const Theme& nightTheme()
{
    static const Theme night{.night = true,
                             .window = 0x14181e,
                             .panel = 0x1e242c,
                             .field = 0x181d24,
                             .hover = 0x2a323d,
                             .selected = 0x233a57,
                             .line = 0x333c48,
                             .edge = 0x66727f,
                             .text = 0xe7ebf0,
                             .muted = 0xa8b2bf,
                             .disabled = 0x707b88,
                             .onStrong = 0x10151b,
                             .accent = 0x86bbff,
                             .good = 0x72d49a,
                             .warning = 0xf5bd5c,
                             .bad = 0xff938a,
                             .goodTint = 0x173324,
                             .warningTint = 0x3a2d12,
                             .badTint = 0x43201e,
                             .map = {.water = 0x13283f,
                                     .land = 0x303741,
                                     .adjacent = QColor(150, 112, 30, 44),
                                     .dots = QColor(205, 170, 95, 110),
                                     .forbidden = QColor(12, 13, 15, 90),
                                     .hatch = QColor(140, 148, 158, 100),
                                     .abroad = 0x1c1f22,
                                     .builtUp = 0xe0b89c,
                                     .minorBorder = 0x4b525a,
                                     .border = 0x77818c,
                                     .ownBorder = 0xb9c9dd,
                                     .road = 0x94733f,
                                     .label = 0xf0f3f6,
                                     .minorLabel = 0xd3d9e0,
                                     .faintLabel = 0xaab2bc,
                                     .waterLabel = 0x93bfe6,
                                     .facilityLabel = 0x86d6cf,
                                     .halo = 0x14181e,
                                     .draft = 0xcfa3ff}};
    return night;
}

const Theme& theme()
{
    return activeTheme ? *activeTheme : dayTheme();
}

void useTheme(const Theme& chosen)
{
    if (!std::exchange(activeTheme, &chosen)) {
        QApplication::setStyle(QStyleFactory::create("Fusion"));
        QFont font(QStringList{"Inter", "Noto Sans", "DejaVu Sans"}, 10);
        font.setHintingPreference(QFont::PreferVerticalHinting);
        QApplication::setFont(font);
    }
    QPalette palette(chosen.panel, chosen.window);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, chosen.text);
        palette.setColor(QPalette::Disabled, role, chosen.muted);
    }
    palette.setColor(QPalette::Base, chosen.panel);
    palette.setColor(QPalette::AlternateBase, chosen.window);
    palette.setColor(QPalette::PlaceholderText, chosen.muted);
    palette.setColor(QPalette::Highlight, chosen.accent);
    palette.setColor(QPalette::HighlightedText, chosen.onStrong);
    QApplication::setPalette(palette);
    for (QWidget* window : QApplication::topLevelWidgets())
        if (!window->parent() && !window->styleSheet().isEmpty())
            applyTheme(*window);
}

void applyTheme(QWidget& window)
{
    window.setStyleSheet(styleSheetFor(theme()));
}

QColor withAlpha(QColor colour, int alpha)
{
    colour.setAlpha(alpha);
    return colour;
}

} // namespace baken::ui
