from pathlib import Path

from tests.released.interface import interface


def test_nothing_that_a_release_offered_has_gone():
    records = Path(__file__).parent.glob("interface-*.txt")
    offered = {line for record in records for line in record.read_text("utf-8").splitlines()}
    assert "previsor run --without-registry" in offered
    assert sorted(offered - set(interface())) == []
