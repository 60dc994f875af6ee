//! A matrix as a LaTeX `array` that fits a line of an article, and a slide.

use super::{GridRow, MatrixGrid, MatrixPart};

/// The room on a 4:3 slide of beamer's, under a title, in points. An article has more.
const SLIDE_SIZE: (f64, f64) = (305.0, 205.0);
/// The space on each side of a column, in points.
const COLUMN_SPACE: f64 = 1.5;
/// LaTeX's sizes in an 11 pt document: the command, the width of two digits, and the height of a row.
const SIZES: [(&str, f64, f64); 5] = [
    ("normalsize", 11.0, 13.6),
    ("small", 10.6, 12.0),
    ("footnotesize", 9.6, 11.0),
    ("scriptsize", 8.6, 9.5),
    ("tiny", 7.4, 7.0),
];

impl MatrixGrid {
    /// Zeros are left out. Any new equation in these unknowns stands under a rule. It needs no package, unless
    /// it is too large for LaTeX's smallest type.
    pub fn latex(&self) -> String {
        let line = |row: &GridRow| {
            let entry = |entry: &i64| {
                if *entry == 0 {
                    String::new()
                } else {
                    entry.to_string()
                }
            };
            let entries = Vec::from_iter(row.entries.iter().map(entry));
            format!("  {} & {} \\\\\n", entries.join(" & "), row.line.constant)
        };
        let mut lines: String = self.rows.iter().flatten().map(line).collect();
        let new_equation = self.new_equation.as_ref();
        if let Some(row) = new_equation.filter(|row| !row.has_other_unknowns) {
            lines += &format!("  \\hline\n{}", line(row));
        }
        let headings = Vec::from_iter(self.unknowns.iter().map(|&it| self.heading(it)));
        let array = format!(
            "\\setlength{{\\arraycolsep}}{{{COLUMN_SPACE}pt}}%\n$\\begin{{array}}{{*{{{}}}{{r}}|r}}\n  {} & = \\\\\n  \\hline\n{lines}\\end{{array}}$",
            headings.len(),
            headings.join(" & ")
        );

        // In ems: the widest headings are m, and L_m.
        let heading = match self.part {
            MatrixPart::Sizes => 0.9,
            MatrixPart::Whole => 1.45,
        };
        let widths = self.number_widths();
        let ems: f64 = widths.iter().map(|width| width.max(heading)).sum();
        let spaces = 2.0 * COLUMN_SPACE * widths.len() as f64;
        let rows = self.rank() as f64 + 2.0;
        let fits = |(_, em, leading): &(&str, f64, f64)| {
            ems * em + spaces <= SLIDE_SIZE.0 && rows * leading <= SLIDE_SIZE.1
        };
        match SIZES.into_iter().find(fits) {
            Some((size, ..)) => format!("\\[\\mbox{{\\{size}%\n{array}}}\\]\n"),
            None => {
                let [_, _, _, _, (size, em, leading)] = SIZES;
                let scale =
                    (SLIDE_SIZE.0 / (ems * em + spaces)).min(SLIDE_SIZE.1 / (rows * leading));
                format!(
                    "% Needs \\usepackage{{graphicx}}.\n\\[\\scalebox{{{:.2}}}{{\\{size}%\n{array}}}\\]\n",
                    scale - 0.005
                )
            }
        }
    }
}
