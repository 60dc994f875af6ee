//! A table as CSV or LaTeX.

use super::{CountRow, CountTable};

impl CountTable {
    /// The headings and then each row, with `missing` for what has not been computed.
    fn lines(&self, missing: &str) -> impl Iterator<Item = Vec<String>> {
        let row = move |CountRow { label, cells }: &CountRow| {
            let values = cells
                .iter()
                .map(|cell| cell.computed.clone().unwrap_or_else(|| missing.to_owned()));
            [label.to_string()].into_iter().chain(values).collect()
        };
        [self.columns.clone()]
            .into_iter()
            .chain(self.rows.iter().map(row))
    }

    /// What has not been computed is left empty.
    pub fn csv(&self) -> String {
        // Spreadsheets would take a hyphenated range for a date.
        let field = |text: &String| {
            let text = text.replace('–', " to ").replace('−', "-");
            if text.contains(',') {
                format!("\"{text}\"")
            } else {
                text
            }
        };
        self.lines("")
            .map(|line| line.iter().map(field).collect::<Vec<_>>().join(",") + "\n")
            .collect()
    }

    /// A `tabular` that needs no package, and fits the text of an `article`. What has not been computed is a question mark.
    pub fn latex(&self) -> String {
        let line = |cells: Vec<String>| {
            cells
                .join(" & ")
                .replace('\\', "$\\backslash$")
                .replace('–', "--")
                .replace('−', "$-$")
                + " \\\\\n"
        };
        let mut lines: Vec<String> = self.lines("?").map(line).collect();
        lines.insert(1, "\\hline\n".to_owned());
        let columns = "r".repeat(self.columns.len() - 1);
        format!(
            "% {}\n{{\\footnotesize\\setlength{{\\tabcolsep}}{{2.5pt}}%\n\
             \\begin{{tabular}}{{r|{columns}}}\n\\hline\n{}\\hline\n\\end{{tabular}}}}\n",
            self.title,
            lines.concat()
        )
    }
}
