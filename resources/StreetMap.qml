// The street tiles. ui/map/tile_renderer.cpp sets the size, centre and zoom.
import QtQuick
import QtLocation

Map {
    id: map

    required property string tileUrl
    required property string cacheFolder

    color: "transparent"
    copyrightsVisible: false
    activeMapType: supportedMapTypes[supportedMapTypes.length - 1]
    plugin: Plugin {
        name: "osm"

        PluginParameter { name: "osm.useragent"; value: "Baken" }
        PluginParameter { name: "osm.mapping.custom.host"; value: map.tileUrl }
        PluginParameter { name: "osm.mapping.providersrepository.disabled"; value: true }
        PluginParameter { name: "osm.mapping.prefetching_style"; value: "NoPrefetching" }
        PluginParameter { name: "osm.mapping.cache.directory"; value: map.cacheFolder }
        PluginParameter { name: "osm.mapping.cache.disk.cost_strategy"; value: "bytesize" }
        PluginParameter { name: "osm.mapping.cache.disk.size"; value: 500000000 }
    }
}
