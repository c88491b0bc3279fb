from previsor.synthetic import Bank, write_rectifications
from previsor.workflows.imports.registry import import_registry


def test_it_imports_as_a_partial_file_of_mostly_deletions(home, tmp_path):
    bank = Bank(debtors=300, months=1, last_month=202603)
    folder = write_rectifications(bank, tmp_path, 202601)
    lines = (folder / "inf_retparc.txt").read_bytes().splitlines()
    deletions = sum(line[79:83] == b"0 ,0" for line in lines)
    assert {len(line) for line in lines} == {93}
    assert 0.75 < deletions / len(lines) < 0.9
    file = import_registry(folder, home=home).rectification
    assert (file.kind, file.availability) == ("partial", "archive")
    assert (file.lines, file.deletions) == (len(lines), deletions)
