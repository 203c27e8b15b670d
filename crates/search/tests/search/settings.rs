//! Settings that cannot go together are refused.

use std::path::{Path, PathBuf};

use stringkin_search::{BadSetting, ExtraColumns, Format, Matches, Plot, Reads, Report, share};

#[test]
fn mates_need_a_place_in_the_input_and_in_the_output() {
    let (paths, mates) = (["a.fq", "b.fq"].map(PathBuf::from), Some(Path::new("mates.fq")));
    for (files, mates, is_interleaved, is_split, refusal) in [
        (2, None, false, false, None),
        (1, mates, false, true, None),
        (1, mates, true, false, None),
        (2, None, true, true, None),
        (0, None, false, false, Some(BadSetting::NoReads)),
        (1, mates, false, false, Some(BadSetting::Unpaired)),
        (1, None, false, true, Some(BadSetting::Unpaired)),
        (2, mates, false, true, Some(BadSetting::MatesOfSeveralFiles)),
    ] {
        assert_eq!(Reads::new(&paths[..files], mates, is_interleaved, is_split).err(), refusal);
    }
}

#[test]
fn a_format_refuses_what_it_has_no_column_for() {
    let (none, [bed, mummer]) =
        (ExtraColumns::new(), [Format::Bed, Format::Mummer].map(|it| Report::new().format(it)));
    assert_eq!(bed.check(none.count(true).genome_count(true).file(true)), Ok(()));
    assert_eq!(mummer.positions(9).matches(Matches::Pairs).check(none), Ok(()));
    for (report, columns) in
        [(bed.positions(2), none), (bed.matches(Matches::Pairs), none), (bed, none.genome(true))]
    {
        assert_eq!(report.check(columns), Err(BadSetting::TargetInBed));
    }
    for columns in [none.count(true), none.genome(true), none.genome_count(true), none.file(true)] {
        assert_eq!(mummer.check(columns), Err(BadSetting::ColumnInMummer));
    }
}

#[test]
fn a_share_is_from_0_to_1() {
    let numbers = [-0.1, 0.0, 1.0, 1.1, f64::NAN];
    assert_eq!(numbers.map(|number| share(number).is_ok()), [false, true, true, false, false]);
}

#[test]
fn a_plot_does_not_take_the_name_of_another_format() {
    let names = ["x.svg", "png", "x.PNG", "a.svg/x.pdf"];
    assert_eq!(names.map(|name| Plot::check_path(name).is_ok()), [true, true, false, false]);
}
