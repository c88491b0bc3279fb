import unicodedata

import pyarrow as pa
from hypothesis import given
from hypothesis import strategies as st

from previsor.store.names import searchable, with_words

LETTERS = "aZ9 ,.-'ñÑáÉüÇºčŞ\u0301"


def plain(name):
    letters = unicodedata.normalize("NFKD", name).lower()
    return "".join(c if c.isalnum() else " " for c in letters if not unicodedata.combining(c))


@given(st.lists(st.text(LETTERS, max_size=8), max_size=6), st.integers(0, 2))
def test_folding_bytes_equals_folding_letters(names, skipped):
    found = searchable(pa.array(names, pa.large_string())[skipped:])
    assert found.to_pylist() == [plain(name) for name in names[skipped:]]


@given(st.lists(st.text("ab ", max_size=6), max_size=6), st.text("ab ", min_size=1, max_size=5))
def test_each_word_must_start_a_word_of_the_same_name(names, text):
    def fits(name):
        return all(any(each.startswith(word) for each in name.split()) for word in text.split())

    expected = [place for place, name in enumerate(names) if text.split() and fits(name)]
    assert with_words(searchable(pa.array(names, pa.string())), text).tolist() == expected


@given(st.text(max_size=12))
def test_any_name_finds_itself_if_it_has_a_word(name):
    folded = searchable(pa.array(["", name]))
    assert with_words(folded, name).tolist() == ([1] if folded[1].as_py().split() else [])
