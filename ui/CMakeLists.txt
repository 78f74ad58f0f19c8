add_library(baken_ui STATIC)
baken_folders(baken_ui theme widgets session account map print procedure compose board training logbook admin paging continuity attention shell)
set_target_properties(baken_ui PROPERTIES AUTOMOC ON)
target_link_libraries(baken_ui PUBLIC baken_core Qt6::Widgets PRIVATE Qt6::Svg Qt6::DBus PkgConfig::QrEncode PkgConfig::Pulse)
target_precompile_headers(baken_ui PRIVATE <QtWidgets> <tl/expected.hpp> <variant>)

set(resources "${PROJECT_SOURCE_DIR}/resources")
file(GLOB icons CONFIGURE_DEPENDS "${resources}/icons/*")
qt_add_resources(baken_ui looks PREFIX / BASE "${resources}" FILES ${icons} "${resources}/style.qss" "${resources}/mandate.html")
qt_add_resources(baken_ui card PREFIX / BASE "${PROJECT_SOURCE_DIR}/docs" FILES "${PROJECT_SOURCE_DIR}/docs/kaart.md")

# Qt Location exists from Qt 6.5. Without it Baken draws street tiles itself, and there is no Nominatim.
find_package(Qt6 QUIET OPTIONAL_COMPONENTS Location Positioning Quick)
if(TARGET Qt6::Location)
    target_link_libraries(baken_ui PRIVATE Qt6::Location Qt6::Positioning Qt6::Quick)
    qt_add_resources(baken_ui streets PREFIX / BASE "${resources}" FILES "${resources}/StreetMap.qml")
endif()
target_compile_definitions(baken_ui PRIVATE BAKEN_HAS_LOCATION=$<TARGET_EXISTS:Qt6::Location>)
