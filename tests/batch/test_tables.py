"""Tables as spreadsheets save them, against the design file that states the same values."""

import codecs
import contextlib
import csv
import datetime
import io
import random
import re
import shlex
import zipfile

import attrs
import openpyxl
import pytest

import support
from girdercheck.batch import sheets
from girdercheck.batch.inputs import Inputs
from girdercheck.batch.tables import Options
from girdercheck.errors import InputError

TEMPLATE = support.EXAMPLES / "mdt-m72.toml"
CLEAN = "id,span,spacing,fc\nRivière,33.5 m,2500 mm,45 MPa\n"
STATED = {
    "name": "Rivière",
    "spans.1.length": "33.5 m",
    "bridge.girder_spacing": "2500 mm",
    "girders.G1.fc": "45 MPa",
}


def values(design):
    return attrs.asdict(design, filter=lambda field, _: field.name != "origin")


def read(item):
    return item.design(support.ruleset("mdt"))


def refused(action, *arguments, **options):
    with pytest.raises(InputError) as caught:
        action(*arguments, **options)
    return str(caught.value)


@pytest.fixture
def table(tmp_path):
    def save(content, name="bridges.csv", **options):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return Inputs([path], Options(**{"template": TEMPLATE} | options))

    return save


def workbook(*rows, formats=None, titles=("Bridges",), merged=()):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title in titles:
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        for cell, code in (formats or {}).items():
            sheet[cell].number_format = code
        for cells in merged:
            sheet.merge_cells(cells)
    book.save(saved)
    return saved.getvalue()


FORMS = {
    "clean": CLEAN,
    "mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "utf-16-be": codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
    "utf-16-unmarked": CLEAN.encode("utf-16-le"),
    "cp1252": CLEAN.encode("cp1252"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "no-last-newline": CLEAN.strip(),
    "semicolons": "id;span (m);spacing (m);fc (MPa)\nRivière;33,5;2,5;45,0\n",
    "sep-line": "sep=;\n" + CLEAN.replace(",", ";"),
    "quoted-comma": 'id,span,spacing,fc\nRivière,"33,5 m","2,500.0 mm",45 MPa\n',
    "title": "District 3; spans, 2026\n,,,\n" + CLEAN,
    "empty-rows": CLEAN.replace("\n", "\n\n,,,\n , ,,\n"),
    "empty-columns": ",id,span,spacing,fc,,\n,Rivière,33.5 m,2500 mm,45 MPa,,\n",
    "spaces": CLEAN.replace(",", " , "),
    "case": "ID,SPAN,Girder_Spacing,F’c\nRivière,33.5 M,2500 MM,45 mpa\n",
    "keys": "id,Spans.1.Length,BRIDGE.girder_spacing,girders.g1.fc\n" + CLEAN.split("\n")[1],
    "stars": "id,spans.*.length [m],spacing(mm),girders.*.fc (N/mm²)\nRivière,33.5,2 500,45\n",
    "cell-unit-wins": "id,span (ft),spacing (in),fc (psi)\nRivière,33.5m,2500mm,45MPa\n",
    "wrapped-heading": 'id,"span\n(m)",spacing,fc\nRivière,33.5,2500 mm,45 MPa\n',
    "wrapped-note": 'id,span,spacing,fc,notes\nRivière,33.5 m,2.5 m,45 MPa,"Old\nwet, worn"\n',
    "total": CLEAN + "Total,33.5 m,,\n",
}


@pytest.mark.parametrize("form", FORMS)
def test_a_saved_form_gives_the_design_files_values(table, form):
    (item,) = table(FORMS[form])
    assert values(read(item)) == values(support.design(set=STATED))


def test_a_workbook_gives_the_design_files_values(table):
    rows = ["District 3"], [], ["ID", "Span (m)", "Spacing", "f'c (MPa)"], []
    (item,) = table(workbook(*rows, ["Rivière", 33.5, "2500 mm", 45]), "b.xlsx")
    assert (item.row, values(read(item))) == (5, values(support.design(set=STATED)))


@pytest.mark.parametrize(
    "heading, cell, millimetres",
    [
        ("spacing", "9'-8\"", 2946.4),  # 116 in
        ("spacing (m)", "9 ft 8 1/2 in", 2959.1),
        ("spacing (in)", "116 1/2", 2959.1),
        ("spacing (in)", "116½", 2959.1),
        ("spacing (ft)", "9.5", 2895.6),
    ],
)
def test_feet_and_inches(table, heading, cell, millimetres):
    (item,) = table(f"id,{heading},roadway\nA,{cell},13 m\n")
    assert read(item).bridge.girder_spacing == pytest.approx(millimetres)


def test_another_code_page_is_read_when_named(table):
    content = "id,span\nМост,33 m\n".encode("cp1251")
    assert "--encoding" in refused(table, content)
    assert [item.id for item in table(content, encoding="cp1251")] == ["Мост"]


def test_a_guessed_code_page_and_a_skipped_total_are_told(table):
    assert "Western Windows" in table(FORMS["cp1252"]).notices[0]
    assert "Skipped row 3" in table(FORMS["total"]).notices[0]
    assert table(CLEAN).notices == []


@pytest.mark.parametrize("cell", ["1,250", "1,250 mm", "1.250", "1.250 mm", "−1.250"])
def test_an_ambiguous_number_names_its_cause_and_place(table, cell):
    (item,) = table(f"id;overhang (mm)\nA;{cell}\n")
    assert re.search(r"row 2, column 'overhang \(mm\)'.*ambiguous.*thousands", refused(read, item))


@pytest.mark.parametrize(
    "decimal, unit, cell",
    [
        ("point", "mm", "1,250"),
        ("point", "m", "1.250"),
        ("comma", "m", "1,250"),
        ("comma", "mm", "1.250"),
    ],
)
def test_the_decimal_option_settles_it(table, decimal, unit, cell):
    (item,) = table(f"id;overhang ({unit})\nA;{cell}\n", decimal=decimal)
    assert read(item).bridge.overhang == 1250


def test_a_blank_keeps_the_templates_value_and_is_recorded(table):
    (item,) = table("id,span,fc\nA,30 m,\n")
    assert (read(item).girders["G1"].fc, item.blanks) == (48, ["fc"])


@pytest.mark.parametrize("heading", ["span", "spans.1.length (m)"])
def test_a_blank_span_is_refused(table, heading):
    (item,) = table(f"id,{heading},fc\nA,,45 MPa\n")
    assert f"row 2, column '{heading}': is blank" in refused(read, item)


@pytest.mark.parametrize(
    "row, cause",
    [
        ("A,33,5 m,45 MPa", "under no heading"),
        ("A,33 m", "fewer cells"),
        (",33 m,45 MPa", "Give each row an id"),
        ("A,33,45 MPa", "has no unit"),
        ("A,33 m,45 mm", "not of stress"),
        ("A,n/a,45 MPa", "column 'span'"),
    ],
)
def test_a_bad_row_spoils_no_other(table, row, cause):
    bad, good = table(f"id,span,fc\n{row}\nB,30 m,45 MPa\n")
    assert re.search(f"row 2.*{cause}", refused(read, bad))
    assert read(good).spans[0].length == 30000


@pytest.mark.parametrize(
    "content, cause",
    [
        ("id,spacng\nA,1\n", "Did you mean 'spacing'"),
        ("id,county\nA,1\n", '--ignore "county"'),
        ("id,bridge.skw\nA,1\n", "Did you mean 'skew'"),
        ("id,spans.2.length\nA,1\n", "no item 2"),
        ("id,girders.G2.fc\nA,1\n", "no girders.G2"),
        ("id,girders.G1.confinement\nA,1\n", "whole table"),
        ("id,span (MPa)\nA,1\n", "not of length"),
        ("id,span (yd)\nA,1\n", "does not suit"),
        ("id,span,spans.1.length\nA,1,1\n", "as 'span' does"),
        ("id,ID\nA,B\n", "one id column"),
        ("span\n33 m\n", "no header"),
        ("", "no header"),
        ("id,span\n,\n", "no rows"),
        ('id,span,notes\nA,33 m,"old\nB,30 m,new\n', "quotation mark"),
        ('id,span,notes\nA,33 m,"old\nB,30 m,a 6" crack\n', "quotation mark"),
        ('id,span,fc,notes\nA,33 m,45 MPa,"old\nB,30 m\n', "quotation mark"),
        ('id,notes,span\nA,"old,33 m\nB,a 6" crack,30 m\n', "quotation mark"),
        ('id,span,notes,comment\nA,35 m,x,"old\nB,39 m,gap 2",\n', "quotation mark"),
        ('id,span,notes,remarks\nA,35 m,"old\nB,45 m,x,x\nC,46 m,12",x\n', "quotation mark"),
        ("id,span (m)\nA,35\nid,span (ft)\nB,100\n", "row 3: is a second, different header"),
    ],
)
def test_a_bad_table_is_refused_whole(table, content, cause):
    assert cause in refused(table, content)


def test_an_ignored_column_is_left_out(table):
    (item,) = table("id,County,span,Remarks\nA,Park,30 m,wet\n", ignore=("county",))
    assert item.values == ("30 m",)


@pytest.mark.parametrize(
    "heading, cell, code",
    [("humidity", 0.55, "0%"), ("humidity (%)", 0.55, "0.0%"), ("humidity (%)", 55, '0"%"')],
)
def test_a_percent_cell_is_read_as_it_is_shown(table, heading, cell, code):
    (item,) = table(workbook(["id", heading], ["A", cell], formats={"B2": code}), "b.xlsx")
    assert read(item).bridge.humidity == pytest.approx(0.55)


@pytest.mark.parametrize(
    "cell, cause",
    [
        ("=30+3", "formula with no saved result"),
        ("#REF!", "#REF!"),
        (datetime.date(2026, 9, 8), "date"),
        (True, "number"),
    ],
)
def test_a_cell_without_a_value_is_not_taken_for_a_blank(table, cell, cause):
    (item,) = table(workbook(["id", "span (m)"], ["A", cell]), "b.xlsx")
    assert re.search(f"row 2, column 'span.*{cause}", refused(read, item))


def test_a_formula_gives_its_saved_result(table):
    saved = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook(["id", "span (m)"], ["A", "=30+3"]))) as old,
        zipfile.ZipFile(saved, "w") as new,
    ):
        for name in old.namelist():
            new.writestr(name, re.sub(rb"<v ?/>|<v></v>", b"<v>33</v>", old.read(name)))
    (item,) = table(saved.getvalue(), "b.xlsx")
    assert read(item).spans[0].length == 33000


def test_an_id_keeps_its_leading_zeros(table):
    (item,) = table(workbook(["id"], [42], formats={"A2": "00000"}), "b.xlsx")
    assert item.id == "00042"


def test_one_of_several_sheets_must_be_chosen(table):
    content = workbook(["id"], ["A"], titles=("East", "West"))
    assert "--sheet" in refused(table, content, "b.xlsx")
    assert "East, West" in refused(table, content, "b.xlsx", sheet="North")
    assert table(content, "b.xlsx", sheet="West").count == 1


def test_a_file_of_the_wrong_kind(table):
    assert "is a workbook" in refused(table, workbook(["id"], ["A"]))
    assert "not a readable XLSX" in refused(table, CLEAN, "b.xlsx")
    assert "Save it as .xlsx" in refused(table, CLEAN, "b.xls")
    assert "--template" in refused(table, CLEAN, template=None)


def test_the_limits_of_a_table(table, monkeypatch):
    assert table("title\n" * 49 + CLEAN).count == 1
    assert "first 50 rows" in refused(table, "title\n" * 50 + CLEAN)
    assert table("id" + ",notes" * 999 + "\nA\n").count == 1
    assert "over 1000 columns" in refused(table, "id" + ",notes" * 1000 + "\nA\n")
    assert "line of over" in refused(table, CLEAN + "," * 1_000_001)
    book = workbook(["id"], ["A"])
    monkeypatch.setattr(sheets, "MAX_BYTES", len(book))  # A gigabyte is too slow to write.
    assert "unpacks to over" in refused(table, book, "b.xlsx")
    assert "is over 1 GB" in refused(table, CLEAN + "\n" * len(book))


def test_random_tables_come_back_as_written(table):
    rng = random.Random(1)
    for _ in range(15):
        delimiter, text = rng.choice(",;\t|"), io.StringIO()
        quoting = rng.choice([csv.QUOTE_ALL, csv.QUOTE_MINIMAL])
        ending = rng.choice(["\n", "\r\n"])
        writer = csv.writer(text, delimiter=delimiter, quoting=quoting, lineterminator=ending)
        order, mark = rng.sample(range(3), 3), rng.choice(".,")
        spans = {
            f"{n}{''.join(rng.choices('aé ,;|=' + chr(34), k=5))}z": rng.randrange(2500, 3600)
            for n in range(3)
        }
        rows = [[id, f"{cm // 100}{mark}{cm % 100:02}", "a, b; c"] for id, cm in spans.items()]
        for row in [["Id", "Span (m)", "Notes"], *rows]:
            writer.writerows([[row[n] for n in order], *[[]] * rng.randrange(2)])
        items = table(text.getvalue().encode(rng.choice(["utf-8", "utf-8-sig", "utf-16"])))
        found = {item.id: read(item).spans[0].length / 10 for item in items}
        assert found == pytest.approx(spans)


@pytest.mark.parametrize("name, count", [("b.csv", 100), ("b.xlsx", 20)])
def test_a_damaged_table_gives_only_input_errors(table, name, count):
    rng, whole = random.Random(2), 0
    start = FORMS["stars"].encode() if name == "b.csv" else workbook(["id", "span"], ["A", "33 m"])
    for _ in range(count):
        content = bytearray(start)
        for _ in range(rng.randint(1, 3)):
            content[rng.randrange(len(content))] = rng.choice(b'\0\r\n\t",;.*()[]19e-\xff\x81')
        with contextlib.suppress(InputError):
            whole += bool([read(item) for item in table(bytes(content), name)])
    assert whole < count


def test_the_manuals_command_names_a_table_that_reads():
    page = (support.ROOT / "docs" / "batch.md").read_text(encoding="utf-8")
    words = shlex.split(re.search(r"girdercheck batch .*", page)[0])
    template = support.ROOT / words[words.index("--template") + 1]
    designs = map(read, Inputs([support.ROOT / words[2]], Options(template)))
    assert [d.spans[0].length for d in designs] == pytest.approx([35000, 34000, 39000, 35052])


def test_a_note_may_run_over_lines_with_commas_in_it(table):
    items = table('id,span (m),notes\nA,35,"Widened 1987, redecked 2004,\npainted 2010"\nB,30,x\n')
    assert [(item.id, item.values) for item in items] == [("A", ("35 m",)), ("B", ("30 m",))]


def test_a_repeated_header_is_skipped_and_a_state_called_id_is_not(table):
    items = table("id,span,notes\nA,30 m,ID\nid,span,notes\nB,31 m,x\n")
    assert [item.id for item in items] == ["A", "B"]


@pytest.mark.parametrize("kind", ["tsv", "xlsx"])
def test_a_decimal_comma_anywhere_makes_a_point_before_three_digits_ambiguous(table, kind):
    rows = [["id", "span (m)", "barrier (N/m)"], ["A", "35", "5.187"], ["B", "37,5", "5187"]]
    content = workbook(*rows) if kind == "xlsx" else "\n".join(map("\t".join, rows))
    assert "ambiguous" in refused(read, next(iter(table(content, f"b.{kind}"))))
    first, _ = table(content, f"b.{kind}", decimal="comma")
    assert read(first).loads.barrier == pytest.approx(5.187)


def test_a_workbooks_own_number_keeps_its_point_whatever_the_mark(table):
    (item,) = table(workbook(["id", "span (m)"], ["A", 30.125]), "b.xlsx", decimal="comma")
    assert read(item).spans[0].length == 30125


@pytest.mark.parametrize("code", ['0.00" ft"', r"0\ \f\t", '0" ft";-0" ft"'])
def test_a_unit_that_a_cells_format_shows_overrides_the_headings(table, code):
    (item,) = table(workbook(["id", "span (m)"], ["A", 100], formats={"B2": code}), "b.xlsx")
    assert read(item).spans[0].length == pytest.approx(30480)


def test_cells_merged_down_a_column_all_have_the_value(table):
    rows = ["id", "fc (MPa)"], ["A", 42], ["B"], ["C"], ["D"]
    items = table(workbook(*rows, merged=["B2:B4"]), "b.xlsx")
    assert [item.values for item in items] == [("42 MPa",)] * 3 + [(None,)]


@pytest.mark.parametrize(
    "cell, decimal, count",
    [("2500.0", None, 2500), ("2 500", None, 2500), ("2.000", "comma", 2000), ("２５", None, 25)],
)
def test_a_whole_number_in_its_usual_forms(table, cell, decimal, count):
    (item,) = table(f"id,adtt\nA,{cell}\n", decimal=decimal)
    assert read(item).rating.adtt == count


@pytest.mark.parametrize("cell", ["2.000", '"2,000"', "2.5"])
def test_a_doubtful_whole_number_is_refused(table, cell):
    (item,) = table(f"id,adtt\nA,{cell}\n")
    assert "whole number" in refused(read, item)


def test_an_ignored_name_that_heads_no_column_is_told(table):
    (notice,) = table("id,span (m)\nA,30\n", ignore=("span",)).notices
    assert "no column 'span' to ignore" in notice


def test_headings_may_be_wrapped(table):
    (item,) = table('id,"span\n(m)","fc\n(MPa)",girders.*.strands.rows.1.count\nA,30,45,12\n')
    assert item.values == ("30 m", "45 MPa", "12")


def test_merged_cells_make_no_rows_of_their_own(table):
    rows = ["id", "span (m)"], [], ["A", 30], [], ["B", 31]
    items = table(workbook(*rows, merged=["A1:A2", "A3:A4", "B3:B4"]), "b.xlsx")
    assert [(item.id, item.values) for item in items] == [("A", ("30 m",)), ("B", ("31 m",))]


def test_only_a_format_after_a_number_in_a_column_of_numbers_is_a_unit(table):
    formats = {"A2": '0"M"', "B2": '"K"0', "C2": '0.0" %"'}
    book = workbook(["id", "span (m)", "grade"], [12, 30, 2], formats=formats)
    (item,) = table(book, "b.xlsx")
    assert (item.id, item.values) == ("12", ("30 m", "2 %"))


def test_the_decimal_option_is_part_of_what_a_resumed_run_must_match(table):
    content = 'id,spacing (m)\nA,2.650\nB,"2,5"\n'
    assert table(content).digest != table(content, decimal="point").digest


@pytest.mark.parametrize("mark", ",;")
def test_a_note_with_a_list_of_numbers_is_one_cell(table, mark):
    content = 'id,span (m),notes\r\nA,35,"Seen 2024\nCracks at piers 1, 2, and 3"\r\nB,39,\r\n'
    items = table(content.replace(",", mark))
    assert [(item.id, item.values) for item in items] == [("A", ("35 m",)), ("B", ("39 m",))]
    assert "2 lines at row 2" in items.notices[0]


@pytest.mark.parametrize(
    "content",
    [
        'id,span (m),notes\nA,35,"\nB,39,"\n',
        'id, span (m), notes\nA, 35, "old\nB, 39, gap 2"\n',
        'id,span (m),notes\nA, 35, "old\nB, 39, gap 2"\n',
        'id,span (m),notes\nA,35,"old\nB, 39, a 6" crack\n',
    ],
)
def test_rows_that_stray_quotation_marks_join_are_refused(table, content):
    assert "row 2: has a line within quotation marks" in refused(table, content)


def test_a_cell_that_is_too_long_is_called_that(table):
    assert table(f"id,notes\nA,{'x' * 131_072}\n").count == 1
    assert "row 2: has a cell of over 131072" in refused(table, f"id,notes\nA,{'x' * 131_073}\n")


@pytest.mark.parametrize("name", ["“½” strand", "±½°", "Pont «É»…", "“Café”—2"])
def test_western_punctuation_is_not_taken_for_another_code_page(table, name):
    assert [item.id for item in table(f"id\n{name}\n".encode("cp1252"))] == [name]


def test_damaged_utf_8_is_not_taken_for_western_text(table):
    assert "--encoding" in refused(table, "id\n“A”\n".encode()[:-4] + b"\xff\n")


@pytest.mark.parametrize(
    "heading, cell, value",
    [
        ("spacing (ft)", "8 1/2", 2590.8),
        ("spacing (ft)", "8½", 2590.8),
        ("spacing", "2 3/4m", 2750),
    ],
)
def test_a_fraction_in_any_unit(table, heading, cell, value):
    (item,) = table(f"id,{heading},roadway\nA,{cell},11 m\n")
    assert read(item).bridge.girder_spacing == pytest.approx(value)


@pytest.mark.parametrize(
    "cell, cause",
    [
        *((date, "is a date") for date in ("8-Sep", "Sep-08", "8-Sep-26", "9/8/2026", "08.Sep")),
        ("2026-09-08 00:00:00", "is a date"),
        ("9:08", "or a time"),
        ("9-8", "does not mark the inches"),
        ("9'-8", "does not mark the inches"),
        ("8-1/2", "does not mark the inches"),
        ("9/8", "improper fraction"),
        ("#DIV/0!", "spreadsheet error"),
        ("#4", "does not start with a finite number"),
        ("=116/12", "is a formula"),
    ],
)
def test_what_a_spreadsheet_made_of_a_value_is_named(table, cell, cause):
    (item,) = table(f"id,spacing (ft)\nA,{cell}\n")
    assert cause in refused(read, item)


def test_a_doubtful_comma_among_semicolons_is_offered_the_option(table):
    (item,) = table("id;spacing (m)\nA;2,650\n")
    assert "--decimal comma" in refused(read, item)


def test_a_heading_that_the_one_above_changes_is_refused(table):
    assert "as in 'deck fc'" in refused(table, ",Deck,\nid,haunch (mm),fc (MPa)\nA,20,45\n")
    assert table(",Deck,Girder\nid,haunch (mm),fc (MPa)\nA,20,45\n").count == 1


def test_shared_ids_are_told_once(table):
    (notice,) = table("id\n" + "".join(f"B-{n}\n" for n in [*range(13), *range(12)])).notices
    assert "same id: B-0, B-1," in notice
    assert "B-9 and 2 more" in notice
