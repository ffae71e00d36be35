"""What the terms mean. Where an algorithm gives a term another meaning, its runs explain that one."""

Glossary = dict[tuple[str, ...], str]

GLOSSARY: Glossary = {
    ("matching",): "A set of edges of which no two share a vertex. Its size is the number of pairs.",
    ("perfect matching",): "A matching that leaves nobody out, on either side.",
    ("maiden", "maidens"): "A woman (a vertex on the left) who is not matched.",
    ("bachelor", "bachelors"): "A man (a vertex on the right) who is not matched.",
    ("married",): "Matched. Where there is a source and a sink, surpluses and deficits count as married too.",
    ("idle",): "Not in the matching; carrying no flow. An idle edge points to the right.",
    ("saturated",): "Carrying a unit of flow, as a matched edge does. Its arrow points back.",
    ("link", "links"): "An arrow in the picture: forward along an idle edge, or backward along a matched one. "
    "Together the links are the residual digraph.",
    ("augmenting path", "augmenting paths"): "A path along the arrows from a maiden to a bachelor. "
    "Turning all of its arrows around gives a matching with one more pair.",
    ("augment", "augmentation"): "Turn every arrow of an augmenting path around: "
    "its idle edges become matched, and its matched edges idle.",
    ("price", "prices"): "A number at each node. Prices change no matching's real cost; "
    "they are chosen so as to make it plain which matching is best.",
    ("reduced cost", "reduced costs"): "An edge's cost, minus the price at its left end, plus the price at its right. "
    "When maximizing, the cost is minus the value.",
    ("tight",): "An edge is tight when its reduced cost is 0: it costs just the difference of the prices at its ends.",
    ("proper",): "An idle arc is proper if its reduced cost is at least 0; a saturated arc, if it is at most 0.",
    (
        "forest",
    ): "The nodes whose shortest distance from the search's starting nodes is settled, with the links on those "
    "shortest paths.",
    ("ℓ",): "A node's label: the length of the shortest path to it that the search has found.",
    ("maiden bound",): "No married woman has a higher price than any maiden.",
    ("bachelor bound",): "No bachelor has a higher price than any married man.",
    ("dual value",): "A number worked out from the prices, which no matching of this size can beat.",
    ("flow",): "Units that travel from the source to the sink, at most one along each arc. Every other node passes "
    "on just what it gets, so each unit picks out one pair.",
    ("arc", "arcs"): "An edge with a direction in which flow may go: source to woman, woman to man, or man to sink.",
    ("maximal",): "Such that nothing can be added. That is weaker than maximum, which is the largest possible.",
    ("doubtful",): "Proper only to within ε, such as a saturated arc of reduced cost ε. Rounding could spoil it.",
    ("complementary slackness",): "Only tight edges are used, and only what is used in full has a price that counts. "
    "It holds exactly when a solution and a dual solution have the same value.",
    ("ε",): "Epsilon: the error that is allowed on each edge. A scaling method starts with a large ε and shrinks it.",
    ("ε-proper",): "Proper to within ε: reduced cost above −ε on an idle arc, and at most ε on a saturated one.",
    ("length",): "What a search adds up along links. In the Hungarian method it is the reduced cost. With an ε it is "
    "⌈reduced cost ÷ ε⌉ on a forward link, and 1 minus that on a backward link.",
    ("source",): "An extra node, S, with an arc of cost 0 to every woman. The arcs to married women carry flow.",
    ("sink",): "An extra node, T, with an arc of cost 0 from every man. The arcs from married men carry flow.",
    ("dummy arc", "dummy arcs"): "An arc of cost 0, from the source to a woman or from a man to the sink.",
    ("surplus", "surpluses"): "A woman who gets a unit of flow from the source and has no partner to pass it to yet.",
    ("deficit", "deficits"): "A node that sends out more flow than it gets, such as a man who feeds the sink "
    "but has no partner yet.",
    ("opening raise",): "The fixed rise in prices with which a phase begins, so that no length is negative.",
    ("Λ",): "Lambda: the farthest that the nearest deficit can be, (4q + 4)·s/h, with s pairs and h surpluses.",
    ("layer", "layers"): "The nodes that are the same number of links away from the nearest maiden.",
    (
        "vertex cover",
    ): "A set of vertices that touches every edge. No matching has more pairs than a cover has vertices.",
    (
        "König's theorem",
        "König’s theorem",
    ): "In a bipartite graph, the smallest vertex cover is exactly as large as the largest matching.",
    (
        "Hall's condition",
        "Hall’s condition",
    ): "Every group on one side has at least as many neighbours as members. "
    "That side can be matched in full exactly when this holds.",
    ("optimum", "optima"): "A best matching. Where several tie for the best total, each is an optimum.",
    ("strongly connected component", "component", "components"): "A largest group of nodes in which each can reach "
    "every other along the arrows. An arrow lies on a cycle exactly when both of its ends are in one component.",
    ("alternating cycle",): "A cycle along the arrows, so that its edges are idle and matched by turns. "
    "Turning all of its arrows around gives another matching.",
    ("permanent",): "A permanent edge is in every optimum.",
    ("replaceable",): "A replaceable edge is in some optima, and not in others.",
    (
        "offer",
        "offers",
    ): "What a partner would cost a bidder in all: the edge's cost plus the partner's price; minus, when men bid.",
    ("evicted",): "Left unmatched because someone else has bid more for the same partner.",
    ("λ",): "The lowest price of a married man; no bachelor may stay above it. When men bid, it is the highest price "
    "of a married woman, and no maiden may stay below it.",
    ("excess", "excesses"): "Flow that has arrived at a node and has not been passed on.",
    (
        "height",
        "heights",
    ): "A low estimate of how many links a node is from the sink, or else n plus that to the source.",
    (
        "admissible",
    ): "Open to a push: the link leads exactly one step downhill or, with costs, is within ε of its limit.",
    ("global update",): "One backward search that corrects every node's height or price at once.",
    ("circulation",): "A flow that goes round and round: every node sends out just what it gets.",
    ("biclique",): "Some women and some men, with every edge between the two groups present.",
    ("slack",): "A waiting man's least reduced cost from any woman in the forest.",
    ("δ₀",): "How far the whole forest has risen in this search. It is added to a stored price when that is read.",
    ("offset",): "One amount that is added to a whole group of prices.",
}
"""Each entry's spellings, and what it means."""

_WITH_TERMINALS = {
    "maiden": "A woman who is left out: not matched, and not drawing from the source either.",
    "bachelor": "A man who is left out: not matched, and not feeding the sink either.",
    "married": "Having flow on the arc from the source, or to the sink; with or without a partner just now.",
    "maiden bound": "No married woman has a higher price than any maiden. Until the rounding, an error is allowed.",
    "bachelor bound": "No bachelor has a higher price than any married man. Until the rounding, an error is allowed.",
}
_REFINE = _WITH_TERMINALS | {
    "augmenting path": "A path along the arrows from a surplus to a deficit; it may pass through the source and the "
    "sink. (Before those are added: from a maiden to a bachelor.)",
    "augment": "Turn every arrow of an augmenting path around: its idle arcs fill, and its saturated arcs empty.",
}
_OWN_MEANINGS = {
    "flowassign": _REFINE,
    "flowassign-tight": _REFINE,
    "goldberg-kennedy": _WITH_TERMINALS,
    "orlin-ahuja": {
        "length": "What a search adds up: ⌊reduced cost ÷ ε⌋ along an idle edge, and 0 along a matched one."
    },
}


def glossary_for(algorithm: str) -> Glossary:
    own = _OWN_MEANINGS.get(algorithm, {})
    return {spellings: own.get(spellings[0], meaning) for spellings, meaning in GLOSSARY.items()}
