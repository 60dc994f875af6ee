//! What the npm package calls. `pkg/index.js` checks the types of arguments and gives this its manners.

use serde::Deserialize;
use serde_json::{Value, json};
use wasm_bindgen::prelude::*;

use crate::enumeration::{Method, Plan, Query};
use crate::fewest::rectangle::{RectangleSize, RectangleSolver, new_table};
use crate::fewest::{Lookup, PackedTable, parse_side};
use crate::figure::{Format, Panel, Style};
use crate::notation::{CodeSettings, Document, Notation};
use crate::support::keyword::Keyword;
use crate::tiling::{Dissection, Subject};
use crate::transversal::Graph;

/// WebAssembly addresses 4 GB, which the tables of the next order would strain.
const MAX_ORDER: usize = 21;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Options {
    order: usize,
    #[serde(default)]
    method: Method,
    side: Option<u64>,
    #[serde(default)]
    simple: bool,
    #[serde(default)]
    perfect: bool,
    part: Option<(usize, usize)>,
}

fn query(options: &str) -> Result<Query, JsError> {
    let bad = |error: serde_json::Error| JsError::new(&format!("bad options: {error}"));
    // By way of a value, so that a message has no line and column of a text that the caller never saw.
    let Options {
        order,
        method,
        side,
        simple,
        perfect,
        part,
    } = serde_json::from_value(serde_json::from_str::<Value>(options)?).map_err(bad)?;
    // A search for the simple or the perfect quilts has hardly any tables.
    if order > MAX_ORDER && method != Method::Cover && !(simple || perfect) {
        return Err(JsError::new(&format!(
            "order {order} is past the limit of {MAX_ORDER} for WebAssembly"
        )));
    }
    Ok(Query::order(order)
        .with_method(method)
        .narrowed(side, simple, perfect, part))
}

/// A list that is found a little at a time.
#[wasm_bindgen]
pub struct Listing {
    plan: Plan,
    next: usize,
}

#[wasm_bindgen]
impl Listing {
    #[wasm_bindgen(constructor)]
    pub fn new(options: &str) -> Result<Listing, JsError> {
        Ok(Listing {
            plan: Plan::new(&query(options)?)?,
            next: 0,
        })
    }

    /// The tablecodes of the next job, each ended by a newline. Nothing once all are done.
    pub fn more(&mut self) -> Result<Option<String>, JsError> {
        if self.next == self.plan.jobs() {
            return Ok(None);
        }
        let mut lines = Vec::new();
        self.plan.run(self.next, |quilt, class| {
            Notation::Tablecode.write_line(quilt, Some(class), &mut lines)
        })?;
        self.next += 1;
        Ok(Some(String::from_utf8(lines)?))
    }
}

#[wasm_bindgen]
pub fn count(options: &str) -> Result<String, JsError> {
    Ok(serde_json::to_string(&query(options)?.count()?)?)
}

/// The table is an argument, so that a bundler can drop it from a program that never calls this.
#[wasm_bindgen]
pub fn fewest(side: &str, table: &[u8]) -> Result<String, JsError> {
    let fewest = Lookup::new(PackedTable::new(table)?).fewest(parse_side(side)?)?;
    Ok(serde_json::to_string(&fewest)?)
}

#[wasm_bindgen]
pub fn fewest_rectangle(width: &str, height: &str) -> Result<String, JsError> {
    let size = RectangleSize::parse(&format!("{width}x{height}"))?;
    Ok(serde_json::to_string(&RectangleSolver::usual_answer(
        size,
        &mut new_table(),
    ))?)
}

#[wasm_bindgen]
pub fn parse(code: &str) -> Result<String, JsError> {
    let quilt: Dissection = code.parse()?;
    let description = json!({
        "order": quilt.order(),
        "width": quilt.width(),
        "height": quilt.height(),
        "squares": quilt.squares(),
        "tablecode": quilt.to_string(),
        "bouwkamp": quilt.bouwkamp(),
        "symmetry": quilt.symmetry(),
        "crosses": quilt.cross_count(),
        "prime": quilt.is_prime(),
        "simple": quilt.is_simple(),
        "perfect": quilt.is_perfect(),
    });
    Ok(description.to_string())
}

#[wasm_bindgen]
pub fn family(code: &str) -> Result<Vec<String>, JsError> {
    let members = code.parse::<Dissection>()?.family()?;
    Ok(members.iter().map(Dissection::to_string).collect())
}

#[wasm_bindgen]
pub fn graph(code: &str, settings: &str) -> Result<String, JsError> {
    let lone = Subjects::lone(code)?;
    let (panels, common) = lone.figure(settings)?;
    let graph = Graph::new(&panels[0].dissection, &panels[0].style(&common).crosses);
    let edges = graph.edges.iter().map(
        |edge| json!({ "from": edge.from.to_string(), "to": edge.to.to_string(), "colour": edge.colour }),
    );
    let vertices: Vec<String> = graph.vertices().map(|vertex| vertex.to_string()).collect();
    Ok(json!({ "vertices": vertices, "edges": edges.collect::<Vec<Value>>() }).to_string())
}

#[wasm_bindgen]
pub fn svg(code: &str, settings: &str) -> Result<String, JsError> {
    Ok(String::from_utf8(
        Subjects::lone(code)?.draw("svg", settings)?.bytes,
    )?)
}

/// What is to be drawn: the codes of one text or file, or of several.
#[wasm_bindgen]
#[derive(Default)]
pub struct Subjects {
    codes: Vec<(Subject, Option<Box<CodeSettings>>)>,
    /// For each text or file, the settings that came in it.
    settings: Vec<Option<String>>,
}

/// A file, and what its author should be told.
#[wasm_bindgen(getter_with_clone)]
pub struct Figure {
    pub bytes: Vec<u8>,
    pub notes: Vec<String>,
}

#[wasm_bindgen]
impl Subjects {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Subjects {
        Subjects::default()
    }

    pub fn add(&mut self, bytes: &[u8]) -> Result<(), JsError> {
        let document = Document::from_bytes(bytes)?;
        for entry in document.entries {
            let subject = Subject {
                dissection: entry.result?,
                name: entry.caption,
            };
            self.codes.push((subject, entry.settings));
        }
        self.settings.push(document.settings);
        Ok(())
    }

    pub fn draw(&self, format: &str, settings: &str) -> Result<Figure, JsError> {
        let format = Format::from_keyword(format).ok_or_else(|| {
            let formats = Format::keywords().join(", ");
            JsError::new(&format!(
                "format cannot be “{format}”: it must be one of {formats}"
            ))
        })?;
        let (panels, style) = self.figure(settings)?;
        let export = style.export(panels, format)?;
        Ok(Figure {
            bytes: export.bytes,
            notes: export.notes.iter().map(ToString::to_string).collect(),
        })
    }
}

impl Subjects {
    /// A text of several codes is refused.
    fn lone(code: &str) -> Result<Subjects, JsError> {
        code.parse::<Dissection>()?;
        let mut lone = Subjects::new();
        lone.add(code.as_bytes())?;
        Ok(lone)
    }

    /// An exported figure that stands alone brings its own settings, and the given ones go over them.
    fn figure(&self, settings: &str) -> Result<(Vec<Panel>, Style), JsError> {
        let common = match &self.settings[..] {
            [query] => query.as_deref(),
            _ => None,
        };
        let given: Vec<(String, String)> = serde_json::from_str(settings)?;
        let style = Style::from_query(common.unwrap_or_default())?.overridden(given)?;
        let panels = self
            .codes
            .iter()
            .map(|(subject, own)| Panel::of_code(subject.clone(), own.as_deref(), common));
        Ok((panels.collect::<Result<_, _>>()?, style))
    }
}
