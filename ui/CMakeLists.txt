add_library(baken_ui STATIC)
baken_folders(baken_ui theme widgets session map compose board training logbook admin shell)
set_target_properties(baken_ui PROPERTIES AUTOMOC ON)
target_link_libraries(baken_ui PUBLIC baken_core Qt6::Widgets PRIVATE Qt6::Svg)
target_precompile_headers(baken_ui PRIVATE <QtWidgets> <tl/expected.hpp> <variant>)

set(resources "${PROJECT_SOURCE_DIR}/resources")
file(GLOB icons CONFIGURE_DEPENDS "${resources}/icons/*")
qt_add_resources(baken_ui looks PREFIX / BASE "${resources}" FILES ${icons} "${resources}/style.qss")
