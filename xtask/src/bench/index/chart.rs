//! The README's bar chart of search times.

use std::fmt::{self, Write};

use crate::harness::seconds;

const TOOLS: [(&str, &str); 3] =
    [("stringkin mem", "#0072b2"), ("ropebwt3 mem", "#7d8590"), ("bwa fastmap", "#b1b8c0")];

const WIDTH: usize = 760;
const TOP: usize = 70;
const BAR_LEFT: usize = 130;
const LONGEST_BAR: f64 = 460.0;
const BAR_STEP: usize = 19;
const GROUP_STEP: usize = 4 * BAR_STEP + 16;

/// One workload: its title, and the seconds of stringkin and of each peer that ran.
pub struct Group {
    pub title: String,
    pub ours: f64,
    pub peers: [Option<f64>; 2],
}

/// The chart as an SVG document. Each group has its own linear scale.
pub fn svg(groups: &[Group]) -> Result<String, fmt::Error> {
    let height = TOP + groups.len() * GROUP_STEP;
    let mut out = format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" font-family="Helvetica, Arial, sans-serif" font-size="13" fill="#1f2328">
<title>Time to find all maximal exact matches</title>
<rect width="{WIDTH}" height="{height}" rx="6" fill="#fff"/>
<text x="20" y="30" font-size="17" font-weight="bold">Time to find all maximal exact matches</text>
<text x="20" y="50" fill="#59636e">Whole process on one thread. Shorter is better; each group has its own scale.</text>
"##
    );
    for (top, group) in (TOP..).step_by(GROUP_STEP).zip(groups) {
        writeln!(
            out,
            r#"<text x="20" y="{}" font-weight="bold">{}</text>"#,
            top + 12,
            group.title
        )?;
        let times = [Some(group.ours), group.peers[0], group.peers[1]];
        let longest = times.into_iter().flatten().fold(0.0, f64::max);
        let bars = TOOLS.into_iter().zip(times).filter_map(|(tool, time)| Some((tool, time?)));
        for (rank, ((tool, colour), time)) in bars.enumerate() {
            let (y, width) = (top + (rank + 1) * BAR_STEP, (LONGEST_BAR * time / longest).max(1.0));
            let (baseline, end) = (y + 12, BAR_LEFT as f64 + width + 6.0);
            let ratio = time / group.ours;
            let label = match rank {
                0 => seconds(time),
                _ => format!("{} ({ratio:.*}× as long)", seconds(time), usize::from(ratio < 10.0)),
            };
            writeln!(
                out,
                r#"<text x="{}" y="{baseline}" text-anchor="end">{tool}</text>
<rect x="{BAR_LEFT}" y="{y}" width="{width:.1}" height="15" fill="{colour}"/>
<text x="{end:.1}" y="{baseline}">{label}</text>"#,
                BAR_LEFT - 8
            )?;
        }
    }
    Ok(out + "</svg>\n")
}
