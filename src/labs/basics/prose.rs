//! Tables of words.

use crate::view::{Block, Cell, Table};

/// The table whose title, head and numbered rows are the messages under `key`.
pub fn prose_table(key: &str, rows: usize, columns: usize) -> Block {
    let mut table = Table::new(t!(&format!("{key}.title")), &format!("{key}.head"), columns);
    for row in 1..=rows {
        table.rows.push(Cell::parts(&format!("{key}.{row}"), columns));
    }
    Block::Table(table)
}
