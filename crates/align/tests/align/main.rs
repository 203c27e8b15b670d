//! The aligner against tables with every cell, and its rules for rows.

mod rules;
mod scores;
mod support;
