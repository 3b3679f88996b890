#include "equations/factors.h"

#include <algorithm>

namespace gb::equations {
namespace {

/// How a node depends on the input. Of two factors, the later one here holds for their product.
enum class Use : std::uint8_t {
    None,
    Settled, ///< It divides, or is under a logarithm, so it can't be meant as 0, whatever is added later.
    Factor,
    Other,
};

Use settled(Use use) {
    return use == Use::Factor ? Use::Settled : use;
}

Use spoilt(Use use) {
    return use == Use::Factor ? Use::Other : use;
}

Use useUnder(Function function, Use argument) {
    using enum Function;
    if (function == Ln || function == Log10)
        return settled(argument);
    return exponentOf(function) ? argument : spoilt(argument);
}

} // namespace

bool isOnlyAFactor(const System& system, const std::vector<int>& results, const QString& name,
                   const std::function<bool(const QString&)>& isZero) {
    using enum Node::Kind;
    std::vector<Use> uses;
    const auto vanishes = [&](int index) {
        return system.nodes[index].kind == Input && isZero(system.nodes[index].text);
    };
    const auto useInASum = [&](const Node& node, Use a, Use b) {
        const Node& right = system.nodes[node.b];
        if (a == Use::Factor && b == Use::None &&
            (vanishes(node.b) || (node.kind == Subtract && right.kind == Number && right.number == 1)))
            return system.nodes[node.a].kind == Input ? Use::Other : a;
        if (b == Use::Factor && a == Use::None && vanishes(node.a))
            return right.kind == Input ? Use::Other : b;
        return a == b && system.nodes[node.a].kind != Input && right.kind != Input ? a : std::max(spoilt(a), spoilt(b));
    };
    const auto useOf = [&](const Node& node) {
        if (node.kind == Defined)
            return uses[system.equations[node.a].root];
        const Use a = node.a < 0 ? Use::None : uses[node.a];
        const Use b = node.b < 0 ? Use::None : uses[node.b];
        switch (node.kind) {
        case Input:
            return node.text == name ? Use::Factor : Use::None;
        case Add:
        case Subtract:
            return useInASum(node, a, b);
        case Divide:
            return std::max(a, settled(b));
        case Power:
            return std::max(a, spoilt(b));
        case Call:
            return useUnder(node.function, std::max(a, b));
        default:
            return std::max(a, b);
        }
    };
    for (const Node& node : system.nodes)
        uses.push_back(useOf(node));
    return std::ranges::none_of(results, [&](int result) { return uses[system.equations[result].root] == Use::Other; });
}

} // namespace gb::equations
