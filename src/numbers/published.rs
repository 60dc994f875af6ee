//! Published values. They serve only as expected values: nothing shown as a result comes from here.
//!
//! Unless marked otherwise they are from E. Wynn, *Exhaustive generation of 'Mrs Perkins's quilt' square
//! dissections for low orders*, Discrete Mathematics 334 (2014) 38-47.

/// The terms of a sequence, from its offset. Source: the paper's appendix, and also
/// - for orders 19 and 20, fransys-code/mrs-perkins-quilt-order-20 (CC BY 4.0);
/// - for side 0, and sides from 13, the OEIS.
pub fn terms(id: &str) -> &'static str {
    match id {
        "A005670" => {
            "1 4 6 7 8 9 9 10 10 11 11 11 11 12 12 12 12 13 13 13 13 13 13 14 14 14 14 14 14 15 15 15 15 \
             15 15 15 15 15 15 16 15 16 16 16 16 16 16 16 16 16 16 16 16 17 17 17 17 17 17 17 17 17 17 17 \
             17 17 17 17 17 17 18 18 18 18 18 18 18 18 18 18 18 18 18 18 18 18 18 18 18 18 18 19 19 19 19 \
             19 19 19 19 19 19 19 19 19 19 19 19 19 19 19 19 19 19 19 19 19 19 19 19 19"
        }
        "A018835" => {
            "4 6 4 8 4 9 4 6 4 11 4 11 4 6 4 12 4 13 4 6 4 13 4 8 4 6 4 14 4 15 4 6 4 8 4 15 4 6 4 15 4 \
             16 4 6 4 16 4 9 4 6 4 16 4 8 4 6 4 17 4 17 4 6 4 8 4 17 4 6 4 18 4 18 4 6 4 9 4 18 4 6 4 18 \
             4 8 4 6 4 18 4 9 4 6 4 8 4 19 4 6 4 19 4 19 4 6 4 19 4 19 4 6 4 19 4 8 4 6 4 9 4 11 4 6 4 8 \
             4"
        }
        "A045846" => {
            "1 1 2 6 40 472 10668 450924 35863972 5353011036 1500957422222 790347882174804 \
             781621363452405930 1451740730942350766748 5064070747064013556294032"
        }
        "A089046" => "1 2 2 2 3 3 4 5 6 8 10 14 18 24 30 40 54 71 92",
        "A089047" => "1 1 1 2 2 3 4 5 7 9 13 17 23 29 41 53 70 91 126 158",
        "A211302" => {
            "4 6 8 9 11 11 12 13 13 14 15 15 15 16 16 16 17 17 17 18 18 18 18 18 19 19 19 19 19 19"
        }
        "A221841" => {
            "1 0 0 1 0 1 2 6 16 56 183 657 2277 8813 34178 137578 558734 2285694 9392946 39823705"
        }
        "A221842" => {
            "1 0 0 1 0 4 8 36 105 384 1340 4975 17676 69052 270716 1093218 4455047 18246018 75063024"
        }
        "A221844" => "1 1 2 11 76 1490 56977 4495010 669203525",
        "A221845" => "1 1 5 38 471 10661 450923 35863932 5353011030",
        "A224239" => {
            "1 2 3 13 77 1494 56978 4495023 669203528 187623057932 98793520541768 97702673827558670 \
             181467591425335488660 633008843395189813355829 4147034157516591565394669184 \
             51024979822691750166397970041711 1179085730558900312466697773781722518 \
             51171160280082228325136099648595247699987 4170829878980787580931488974345986151647005835"
        }
        "A226978" => "1 2 2 4 4 12 8 44 32 228 148 1632",
        "A226979" => "0 0 0 2 2 24 36 344 504 7657 11978 289829",
        "A226980" => "0 0 1 6 26 264 1157 23460 153485 6748424 70521609 6791578258",
        "A226981" => {
            "0 0 0 1 45 1194 55777 4471175 669049507 187616301623 98793450008033 97702667035688951"
        }
        "A232484" => "1 0 0 1 0 1 1 2 4 7 18 40 119 323 1100 3594 13068 47444 178649",
        "A240120" => "0 0 0 1 1 9 19 121 275 2489 7217 86775",
        "A240121" => "0 0 0 1 0 13 5 183 75 4408 1501 180324",
        "A240122" => "0 0 0 0 1 2 12 40 154 760 3260 22730",
        "A240123" => "0 0 1 3 19 107 847 8647 119835 2255123 58125783 2050662011",
        "A240124" => "0 0 0 0 2 19 109 1781 13660 397689 5368943 289864745",
        "A240125" => "0 0 0 3 5 138 201 13032 19990 4095612 7026883 4451051502",
        _ => "",
    }
}

/// Table 1: the quilts of each side from 4 to 18 (rows) and each order from 7 to 18 (columns).
pub const BY_SIDE_AND_ORDER: [[u64; 12]; 15] = [
    [2, 1, 0, 4, 0, 0, 3, 0, 0, 1, 0, 0],
    [0, 5, 0, 1, 10, 0, 14, 6, 0, 20, 3, 0],
    [0, 0, 11, 0, 9, 28, 12, 47, 58, 85, 27, 151],
    [0, 0, 4, 14, 0, 42, 40, 83, 175, 103, 509, 620],
    [0, 0, 0, 28, 17, 13, 99, 156, 325, 492, 1291, 1135],
    [0, 0, 0, 9, 28, 25, 129, 142, 336, 1357, 1254, 3256],
    [0, 0, 0, 0, 75, 13, 86, 474, 371, 1910, 2701, 7150],
    [0, 0, 0, 0, 34, 67, 30, 342, 709, 1341, 4377, 9712],
    [0, 0, 0, 0, 9, 176, 97, 327, 1617, 1850, 6622, 15402],
    [0, 0, 0, 0, 1, 162, 24, 219, 1134, 1759, 7600, 13377],
    [0, 0, 0, 0, 0, 93, 244, 260, 1634, 2926, 9271, 21419],
    [0, 0, 0, 0, 0, 27, 432, 244, 781, 4853, 7558, 21220],
    [0, 0, 0, 0, 0, 9, 493, 393, 852, 5608, 9943, 32117],
    [0, 0, 0, 0, 0, 2, 216, 309, 594, 4101, 6076, 27442],
    [0, 0, 0, 0, 0, 0, 187, 1135, 1045, 5757, 14362, 36856],
];

/// Table 2: graphs considered, graphs solved, solutions and dissections, for each order from 4 to 18.
pub const FUNNELS: [[u64; 4]; 15] = [
    [1, 1, 2, 1],
    [4, 0, 0, 0],
    [17, 2, 4, 1],
    [89, 5, 17, 2],
    [491, 11, 21, 6],
    [2806, 43, 219, 16],
    [16534, 127, 543, 56],
    [98587, 446, 1711, 183],
    [594236, 1584, 8637, 657],
    [3607916, 5761, 32482, 2277],
    [22046012, 22245, 129231, 8813],
    [135456226, 86138, 571817, 34178],
    [836535543, 345792, 2544446, 137578],
    [5190532666, 1407792, 10677363, 558734],
    [32348310237, 5767035, 47665680, 2285694],
];

/// Table 3: for each order from 12 to 18, the largest side and the quilts of the ten sides up to it.
pub const LARGEST_SIDES: [[u64; 11]; 7] = [
    [17, 13, 25, 13, 67, 176, 162, 93, 27, 9, 2],
    [23, 244, 432, 493, 216, 187, 113, 44, 11, 1, 2],
    [29, 1231, 798, 696, 561, 288, 152, 53, 35, 17, 4],
    [41, 386, 210, 104, 65, 35, 17, 2, 5, 0, 1],
    [53, 231, 127, 81, 62, 27, 16, 6, 3, 1, 1],
    [70, 131, 57, 42, 26, 11, 10, 4, 4, 1, 3],
    [91, 71, 35, 33, 16, 14, 12, 1, 3, 3, 1],
];

/// Table 4: the sides with each least order. The paper leaves order 19 open, and it is left out here.
pub const SIDES_BY_LEAST_ORDER: [(usize, &str); 15] = [
    (1, "1"),
    (4, "2"),
    (6, "3"),
    (7, "4"),
    (8, "5"),
    (9, "6–7"),
    (10, "8–9"),
    (11, "10–13"),
    (12, "14–17"),
    (13, "18–23"),
    (14, "24–29"),
    (15, "30–39, 41"),
    (16, "40, 42–53"),
    (17, "54–70"),
    (18, "71–91"),
];

/// The sides whose least order is 20. Source: fransys-code/mrs-perkins-quilt-order-20 (CC BY 4.0).
pub const SIDES_OF_LEAST_ORDER_20: &str = "121, 123–125, 127–154, 157–158";

/// Simple imperfect squared squares of each order from 13. Source: OEIS A002962.
pub const SIMPLE_IMPERFECT: [u64; 14] = [
    1, 0, 3, 5, 15, 19, 57, 72, 274, 491, 1_766, 3_679, 11_158, 24_086,
];

/// Simple perfect squared squares of each order from 21. Source: OEIS A006983.
pub const SIMPLE_PERFECT: [u64; 6] = [1, 8, 12, 26, 160, 441];

/// Perfect squared squares, simple or compound, of each order from 21. Source: OEIS A217156.
pub const PERFECT: [u64; 4] = [1, 8, 12, 30];

/// The largest side of a perfect squared square of each order from 21. Source: OEIS A217149.
pub const LARGEST_PERFECT: [u64; 5] = [112, 192, 332, 479, 661];

/// The resistances of planar networks of at most n unit resistors, from n = 0. Source: OEIS A340921.
pub const RESISTANCES: [u64; 20] = [
    1, 2, 4, 8, 16, 36, 80, 194, 506, 1_400, 4_024, 11_870, 35_200, 104_836, 311_686, 929_088,
    2_776_618, 8_321_128, 24_967_712, 74_985_708,
];

/// The best that was known for an order. It is conjectured, not proved.
pub struct BestKnown {
    pub order: usize,
    /// The least side with no known quilt of this order or a lower one (A089046, one index on).
    pub first_unreached: u64,
    /// The largest side with such a quilt (A089047).
    pub greatest: Option<u64>,
}

const fn best_known(order: usize, first_unreached: u64, greatest: Option<u64>) -> BestKnown {
    BestKnown {
        order,
        first_unreached,
        greatest,
    }
}

/// Source: Ed Pegg Jr and Stuart Anderson, in the OEIS (CC BY-SA 4.0), as published up to November 2023.
pub static BEST_KNOWN: [BestKnown; 20] = [
    best_known(21, 210, Some(216)),
    best_known(22, 266, Some(276)),
    best_known(23, 360, Some(386)),
    best_known(24, 476, Some(488)),
    best_known(25, 642, Some(675)),
    best_known(26, 833, Some(866)),
    best_known(27, 1_117, Some(1_179)),
    best_known(28, 1_485, Some(1_544)),
    best_known(29, 1_967, Some(2_136)),
    best_known(30, 2_595, Some(2_739)),
    best_known(31, 3_465, Some(3_755)),
    best_known(32, 4_534, Some(4_988)),
    best_known(33, 5_995, Some(6_443)),
    best_known(34, 7_907, Some(8_568)),
    best_known(35, 10_293, Some(11_357)),
    best_known(36, 13_505, Some(14_877)),
    best_known(37, 17_785, Some(19_594)),
    best_known(38, 23_239, Some(26_697)),
    best_known(39, 31_035, Some(34_632)),
    best_known(40, 39_571, None),
];

/// The order within which [`BEST_KNOWN`] puts a side.
pub fn bound(side: u64) -> Option<usize> {
    let row = BEST_KNOWN.iter().find(|row| side < row.first_unreached);
    row.map(|row| row.order)
}
