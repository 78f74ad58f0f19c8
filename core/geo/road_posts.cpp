#include "core/geo/road_posts.h"

#include "core/geo/packing.h"

#include "core/base/language.h"
#include <QRegularExpression>

namespace baken {

namespace {

std::vector<RoadPost> postsOf(const Feature& road)
{
    std::vector<RoadPost> posts;
    for (Unpacker unpacker(road.packed); !unpacker.atEnd();)
        posts.push_back({.road = unpacker.text(),
                         .hectometre = static_cast<int>(unpacker.number()),
                         .side = unpacker.text(),
                         .letter = unpacker.text(),
                         .at = unpacker.point()});
    return posts;
}

std::optional<RoadPost> askedPost(const QString& typed)
{
    static const QRegularExpression pattern(
        R"(^(?<road>[an]) ?0*(?<number>\d{1,3})\b,? ?(?<before>li|re|links|rechts|l|r)? ?)"
        R"((?:hmp|hm|hp|km|paal|hectometer(?:paal)?)?\.? ?(?<km>\d{1,3})(?:[.,](?<hm>\d))? ?)"
        R"((?<after>(?:li|re|links|rechts|l|r)\b)? ?(?<letter>[a-z])?$)");
    const QRegularExpressionMatch match = pattern.match(typed.toLower().simplified());
    if (!match.hasMatch())
        return std::nullopt;
    const QString side = match.captured("before") + match.captured("after");
    return RoadPost{.road = match.captured("road").toUpper() + match.captured("number"),
                    .hectometre = match.captured("km").toInt() * 10 + match.captured("hm").toInt(),
                    .side = side.isEmpty() ? "" : (side.startsWith('l') ? "Li" : "Re"),
                    .letter = match.captured("letter")};
}

} // namespace

QString RoadPost::name() const
{
    return QString("%1 hmp %2,%3 %4 %5")
        .arg(road)
        .arg(hectometre / 10)
        .arg(hectometre % 10)
        .arg(side, letter)
        .simplified();
}

// A road keeps its number and its count of kilometres where it turns from an A-road into an N-road.
std::vector<Feature> packPosts(const std::vector<RoadPost>& posts)
{
    std::map<QString, std::map<std::tuple<QString, QString, int>, const RoadPost*>> roads;
    for (const RoadPost& post : posts)
        roads[post.road.mid(1)][{post.letter, post.side, post.hectometre}] = &post;
    std::vector<Feature> features;
    for (const auto& [number, members] : roads) {
        Packer packer;
        Box box;
        for (const auto& [key, post] : members) {
            packer.text(post->road);
            packer.number(post->hectometre);
            packer.text(post->side);
            packer.text(post->letter);
            packer.point(post->at);
            box.add(post->at);
        }
        features.push_back({.code = number,
                            .geometry = Geometry::line({{box.west, box.south}, {box.east + 1, box.north + 1}}),
                            .packed = packer.bytes()});
    }
    return features;
}

bool readsAsPost(const QString& typed)
{
    return askedPost(typed).has_value();
}

std::vector<RoadPost> findPosts(const Layer& roads, const QString& typed)
{
    const std::optional<RoadPost> asked = askedPost(typed);
    const Feature* road = asked ? roads.find(asked->road.mid(1)) : nullptr;
    if (!asked || !road)
        return {};
    std::vector<RoadPost> posts = postsOf(*road);
    std::erase_if(posts, [&](const RoadPost& post) {
        return post.hectometre != asked->hectometre || (!asked->letter.isEmpty() && post.letter != asked->letter) ||
               (!asked->side.isEmpty() && !post.side.isEmpty() && post.side != asked->side);
    });
    std::ranges::stable_sort(posts, {}, [&](const RoadPost& post) {
        return std::tuple(post.letter, post.road != asked->road, post.side != "Re");
    });
    return posts;
}

std::optional<RoadPost> nearestPost(const Layer& roads, RdPoint point, Metres within)
{
    std::optional<RoadPost> nearest;
    for (const Feature* road : roads.near(Box::around(point, within))) {
        for (const RoadPost& post : postsOf(*road)) {
            if (distance(post.at, point) < within) {
                within = distance(post.at, point);
                nearest = post;
            }
        }
    }
    return nearest;
}

SearchHit hitOfPost(const RoadPost& post)
{
    return {.name = post.name(),
            .description = Tr::tr("hectometre post"),
            .centre = post.at,
            .box = Box::around(post.at, {400}),
            .street = post.name(),
            .kind = "hectometre"};
}

} // namespace baken
