//! `param clones` as a step of a build: reports, baselines and the exit status.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::{Value, json};
use tempfile::TempDir;

use super::clones::MEAN;

/// A folder to run the program in.
struct Project(TempDir);

impl Project {
    fn with_copies(names: &[&str]) -> Self {
        let project = Self(tempfile::tempdir().unwrap());
        names.iter().for_each(|name| project.write(name, MEAN));
        project
    }

    fn write(&self, name: impl AsRef<Path>, content: impl AsRef<[u8]>) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    fn command(&self, args: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_stringkin"));
        command.current_dir(&self.0).args(["param", "clones"]).args(args.split(' '));
        command
    }

    /// The exit status, standard output and standard error.
    fn run(&self, args: &str) -> (i32, String, String) {
        let output = self.command(args).output().unwrap();
        let [rows, messages] =
            [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
        (output.status.code().unwrap(), rows, messages)
    }

    fn json(&self, args: &str) -> Value {
        serde_json::from_str(&self.run(args).1).unwrap()
    }
}

fn each<'v>(array: &'v Value, pointer: &str) -> Vec<&'v Value> {
    array.as_array().unwrap().iter().map(|item| item.pointer(pointer).unwrap()).collect()
}

#[test]
fn the_status_is_1_only_above_the_limit_and_the_report_is_still_written() {
    let project = Project::with_copies(&["a.py", "b.py"]);
    let (row, summary) = (
        "./a.py\t1\t7\t./b.py\t1\t7\t51\n",
        "1 group of clones in 2 files: 7 of 14 lines copied (50.00%)\n",
    );
    assert_eq!(project.run("."), (0, row.into(), summary.into()));
    assert_eq!(project.run("--fail-above 50% .").0, 0);
    let messages = format!("{summary}error: more than 49.9% of the lines are copied\n");
    assert_eq!(project.run("--fail-above 49.9 -o rows ."), (1, String::new(), messages));
    assert_eq!(fs::read_to_string(project.0.path().join("rows")).unwrap(), row);
    for limit in ["101", "NaN", "2,5", "-1"] {
        assert_eq!(project.run(&format!("--fail-above={limit} .")).0, 2);
    }
}

#[test]
fn a_closed_pipe_does_not_pass_the_check() {
    let project = Project::with_copies(&["a.py", "b.py"]);
    for (args, status) in
        [("--fail-above 0 .", 1), ("--fail-above 0 --format sarif .", 1), (".", 0)]
    {
        let (_, closed) = std::io::pipe().unwrap();
        let output = project.command(args).stdout(closed).output().unwrap();
        assert_eq!(output.status.code(), Some(status));
    }
}

#[test]
fn a_file_that_is_named_is_excluded_by_its_path_from_here() {
    let project = Project::with_copies(&["a.py", "vendor/lib/b.py"]);
    for path in ["vendor/lib/b.py", "./vendor/lib/b.py"] {
        assert_eq!(project.run(&format!("a.py {path}")).1.lines().count(), 1);
        assert_eq!(project.run(&format!("--exclude /vendor/ a.py {path}")).1, "");
    }
}

#[test]
fn three_copies_are_one_group_in_json_and_one_result_in_sarif() {
    let project = Project::with_copies(&["a.py", "b.py"]);
    project.write("src/c.py", format!("import os\n\n{MEAN}"));
    let report = project.json("--header --format json .");
    let totals = &report["summary"];
    assert_eq!([&totals["groups"], &totals["copied_lines"], &totals["lines"]], [1, 14, 22]);
    let members = &report["groups"][0]["members"];
    assert_eq!(each(members, "/file"), ["a.py", "b.py", "src/c.py"]);
    assert_eq!([each(members, "/first_line"), each(members, "/last_line")], [[1, 1, 3], [7, 7, 9]]);

    let results = &project.json("--format sarif .")["runs"][0]["results"];
    let text = "51 tokens of this code are also at [a.py:1](1), [src/c.py:3](2).";
    assert_eq!(each(results, "/message/text"), [text]);
    let place = json!({
        "artifactLocation": { "uri": "b.py", "uriBaseId": "%SRCROOT%" },
        "region": { "startLine": 1, "endLine": 7 },
    });
    assert_eq!(each(&results[0]["locations"], "/physicalLocation"), [&place]);
    assert_eq!(each(&results[0]["relatedLocations"], "/id"), [1, 2]);
    assert_eq!(project.json("--format sarif a.py")["runs"][0]["results"], json!([]));
}

#[cfg(target_os = "linux")]
#[test]
fn odd_paths_stay_text_and_are_escaped_in_uris() {
    use std::os::unix::ffi::OsStrExt;

    let project = Project::with_copies(&["a:[é] {0}#%\"\n.py", "b.py"]);
    project.write(std::ffi::OsStr::from_bytes(b"c\xFF.py"), MEAN);
    let report = project.json("--format json .");
    let names = ["a:[é] {0}#%\"\n.py", "b.py", "c\\xff.py"];
    assert_eq!(each(&report["groups"][0]["members"], "/file"), names);

    let result = &project.json("--format sarif .")["runs"][0]["results"][0];
    let uris = each(&result["relatedLocations"], "/physicalLocation/artifactLocation/uri");
    assert_eq!(uris, ["a%3A%5B%C3%A9%5D%20%7B0%7D%23%25%22%0A.py", "c%FF.py"]);
    assert!(result["message"]["text"].as_str().unwrap().contains(r"[a:\[é\] {{0}}#%"));

    let log = project.json("--format sarif /proc/self/cwd");
    let place = &log["runs"][0]["results"][0]["locations"][0]["physicalLocation"];
    assert_eq!(place["artifactLocation"], json!({ "uri": "file:///proc/self/cwd/b.py" }));
}

#[test]
fn a_baseline_passes_moved_clones_and_points_to_a_third_copy() {
    let project = Project::with_copies(&["b.py", "c.py"]);
    assert_eq!(project.run("--format json -o known.json.gz .").0, 0);
    let check = "--baseline known.json.gz --fail-above 0";
    fs::remove_file(project.0.path().join("c.py")).unwrap();
    project.write("moved/c.py", format!("LIMIT = 3\n\n{MEAN}"));
    let summary = "0 groups of new clones in 2 files: 0 of 15 lines copied (0.00%); \
                   1 more in the baseline\n";
    assert_eq!(project.run(&format!("{check} .")), (0, String::new(), summary.into()));

    project.run("--format json -o known.json.gz .");
    project.write("a.py", MEAN);
    assert_eq!(project.run(&format!("{check} .")).0, 1);
    let report = project.json(&format!("{check} --format json ."));
    assert_eq!(each(&report["groups"][0]["members"], "/new"), [true, false, false]);
    let results = &project.json(&format!("{check} --format sarif ."))["runs"][0]["results"];
    assert_eq!(each(results, "/locations/0/physicalLocation/artifactLocation/uri"), ["a.py"]);
}

#[test]
fn a_baseline_is_read_as_windows_saves_it() {
    let project = Project::with_copies(&["a.py", "b.py"]);
    let text = format!("\u{feff}{}", project.run("--format json .").1.replace('\n', "\r\n"));
    let wide = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for content in [text.into_bytes(), wide] {
        project.write("known", content);
        assert_eq!(project.run("--baseline known --fail-above 0 .").0, 0);
    }
}

#[test]
fn a_bad_baseline_is_refused_with_its_line_and_cause() {
    let project = Project::with_copies(&["a.py", "b.py"]);
    let report = |options: &str| project.run(&format!("{options} .")).1;
    let json = report("--format json");
    let line = |word: &str| 1 + json.lines().position(|line| line.contains(word)).unwrap();
    let conflict = json.replace("    \"files", "<<<<<<< HEAD\n    \"files");
    for (content, message) in [
        (String::new(), ": is empty; ".into()),
        (report("--format tsv"), ": does not begin with `{`; ".into()),
        (report("--format sarif"), ": is SARIF; ".into()),
        ("{\"duplicates\": []}".into(), ": is other JSON; ".into()),
        (
            json.replace("\"version\": 1", "\"version\": 2"),
            ": has version 2 in place of 1; ".into(),
        ),
        (
            json[..json.find("offset").unwrap()].into(),
            format!(", line {}: the JSON ends", line("offset")),
        ),
        (
            json.replace("offset\": 0", "offset\": -1"),
            format!(", line {}: invalid value", line("offset")),
        ),
        (conflict, format!(", line {}: a merge conflict", line("files"))),
        (report("--format json --min-tokens 9"), ": the baseline has clones of 9 tokens".into()),
    ] {
        project.write("known", content);
        let (status, rows, messages) = project.run("--baseline known .");
        assert_eq!((status, &rows[..]), (2, ""));
        assert!(messages.starts_with(&format!("error: known{message}")), "{messages}");
    }
    project.write("known", &json);
    assert_eq!(project.run("--baseline known --format json -o known .").0, 2);
}

#[test]
fn a_result_of_sarif_has_at_most_a_thousand_locations_and_counts_the_others() {
    let names = Vec::from_iter((0..1200).map(|number| format!("{number}.py")));
    let project = Project::with_copies(&Vec::from_iter(names.iter().map(String::as_str)));
    let result = &project.json("--format sarif .")["runs"][0]["results"][0];
    assert_eq!(result["relatedLocations"].as_array().unwrap().len(), 999);
    assert!(result["message"]["text"].as_str().unwrap().ends_with(" and 1194 more."));
}
