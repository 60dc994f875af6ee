//! An author's own colours, in place of a preset's.

use super::values::{FlagSyntax, SettingValues};

/// The most fills that may be given, which is as many as a preset has.
const MAX_FILLS: usize = 10;

/// Colours as `0xRRGGBB`. Those that are `None` are the preset's.
///
/// ```
/// use perkins::Style;
/// use perkins::draw::{Colours, Setting};
///
/// let mut colours = Colours::default();
/// colours.shade = Some(0xffcc00);
/// let style = Style::default().with(Setting::Colours(colours))?;
/// assert_eq!(style, Style::from_settings([("colours", "shade=#fc0")])?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Colours {
    /// The colour of the North-South edges.
    pub north_south: Option<u32>,
    /// The colour of the West-East edges.
    pub west_east: Option<u32>,
    /// The colour of the wires and nodes.
    pub network: Option<u32>,
    /// The colour of the shaded squares.
    pub shade: Option<u32>,
    /// Up to ten, which the sizes share out. An empty list leaves the squares white.
    pub fills: Option<Vec<u32>>,
}

impl Colours {
    /// Each but the fills, by its name.
    fn single(&mut self) -> [(&'static str, &mut Option<u32>); 4] {
        [
            ("north-south", &mut self.north_south),
            ("west-east", &mut self.west_east),
            ("network", &mut self.network),
            ("shade", &mut self.shade),
        ]
    }

    /// The author's fills, if there are any.
    pub(crate) fn own_fills(&self) -> Option<&[u32]> {
        self.fills.as_deref().filter(|fills| !fills.is_empty())
    }
}

/// Reads `#rrggbb` or `#rgb`. The `#` may be left out, as a shell can take it for a comment.
fn parse_colour(text: &str) -> Option<u32> {
    let digits = text.strip_prefix('#').unwrap_or(text);
    let digits: Vec<u32> = digits
        .chars()
        .map(|it| it.to_digit(16))
        .collect::<Option<_>>()?;
    match digits.len() {
        3 => Some(
            digits
                .iter()
                .fold(0, |rgb, digit| (rgb << 8) + 0x11 * digit),
        ),
        6 => Some(digits.iter().fold(0, |rgb, digit| (rgb << 4) + digit)),
        _ => None,
    }
}

/// Names and colours between commas. After `fills`, a colour with no name is one more fill.
pub struct NamedColours;

impl SettingValues<Colours> for NamedColours {
    fn syntax(&self) -> FlagSyntax {
        FlagSyntax::Value("COLOURS")
    }

    fn allowed(&self) -> String {
        format!(
            "hexadecimal colours for north-south, west-east, network, shade or fills, such as shade=#ffcc00,fills=#eee,#ddd; \
             fills may be up to {MAX_FILLS}, or none"
        )
    }

    fn read(&self, text: &str) -> Option<Colours> {
        let mut colours = Colours::default();
        let mut name = "";
        for item in text.split([',', ' ']).filter(|item| !item.is_empty()) {
            let value;
            (name, value) = item
                .split_once('=')
                .or((name == "fills").then_some((name, item)))?;
            match (name, value) {
                ("fills", "none") => colours.fills = Some(Vec::new()),
                ("fills", _) => colours
                    .fills
                    .get_or_insert_default()
                    .push(parse_colour(value)?),
                _ => {
                    let (_, colour) = colours.single().into_iter().find(|(own, _)| *own == name)?;
                    *colour = Some(parse_colour(value)?);
                }
            }
        }
        Some(colours)
    }

    fn spell(&self, colours: &Colours) -> String {
        let hex = |rgb: &u32| format!("#{rgb:06x}");
        let fills = colours.fills.as_ref().map(|fills| match fills[..] {
            [] => "fills=none".to_owned(),
            _ => format!("fills={}", Vec::from_iter(fills.iter().map(hex)).join(",")),
        });
        let mut colours = colours.clone();
        let single = colours.single().into_iter();
        let single =
            single.filter_map(|(name, rgb)| Some(format!("{name}={}", hex(rgb.as_ref()?))));
        Vec::from_iter(single.chain(fills)).join(",")
    }

    fn normalise(&self, colours: &Colours) -> Option<Colours> {
        let are_few = colours
            .fills
            .as_ref()
            .is_none_or(|it| it.len() <= MAX_FILLS);
        // A number of more than six hexadecimal digits does not read back.
        self.read(&self.spell(colours)).filter(|_| are_few)
    }
}
