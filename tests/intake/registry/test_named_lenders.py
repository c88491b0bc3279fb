import pytest

from previsor.errors import PrevisorError
from previsor.intake.registry.named_lenders import code_in
from previsor.workflows.imports.registry import import_registry
from tests.intake.files import ANA, crlf, monthly_line, query, refused, stored


@pytest.fixture
def table(saved):
    def write(*lenders, period=202606):
        rows = "".join(f"{period};{lender};{ANA};4;1000\n" for lender in lenders)
        return saved(f"periodo;entidad;cuit;situacion;monto\n{rows}", f"{period}.csv")

    return write


def store_names(home, saved, *names):
    saved(crlf(*names), "x/Maeent.txt")
    import_registry(saved(crlf(monthly_line(period="202601")), "x/deudores.txt"), home=home)


def test_an_unknown_name_is_asked_about_once_and_the_answer_is_remembered(home, table):
    before = stored(home)
    names = ["Banco Uno S.A.", "BANCO UNO", "Tarjeta Dos"]
    error = refused(import_registry, table(*names, "7"), home=home)
    assert len(error.problems) == 2
    assert '--lender "Tarjeta Dos=CODE"' in str(error)
    assert stored(home) == before

    given = {"banco uno sa": "banco", "Tarjeta Dos": "70.002"}
    first = import_registry(table(*names), lenders=given, home=home)
    later = import_registry(table(*names, period=202607), home=home)
    for each in (first, later):
        assert each.named_lenders == dict(zip(names, ["bank", "bank", "70002"], strict=True))
        assert each.deliveries[0].lenders == 2
        assert "unknown_lenders" not in [notice.code for notice in each.notices]


def test_a_name_matches_a_stored_one_whatever_its_case_accents_and_legal_form(home, saved, table):
    store_names(home, saved, "00901BANCO SINTETICO UNO SOCIEDAD ANONIMA", "00902Banco Peña S. A.")
    import_registry(table("Banco Sintético Uno SA", "BANCO PENA S.A.U."), home=home)
    lenders = query(home, "SELECT lender FROM delivery_total WHERE delivery_id = 2 ORDER BY 1")
    assert lenders == [("00901",), ("00902",)]


@pytest.mark.parametrize("name", ["Crédito Sur", "Creditos Sur"])
def test_between_two_lenders_or_on_a_near_name_the_user_chooses(home, saved, table, name):
    store_names(home, saved, "44001CREDITO SUR S.A.", "55001CREDITO SUR S.R.L.")
    error = refused(import_registry, table(name), home=home)
    assert "44001 CREDITO SUR S.A.; 55001 CREDITO SUR S.R.L." in str(error)


def test_a_type_in_the_rulebook_settles_a_name(home, table):
    (home / "rulebook.toml").write_text('[lenders.types]\n2017-01-01 = { "Banco Uno" = "bank" }')
    import_registry(table("BANCO UNO SA"), home=home)
    assert query(home, "SELECT lender FROM delivery_total") == [("Banco Uno",)]


@pytest.mark.parametrize("given", [{"Uno": "bnak"}, {"": "bank"}, {"7": "bank"}, {"Uno": "123456"}])
def test_an_answer_must_be_a_name_with_a_code_or_a_type(home, table, given):
    with pytest.raises(PrevisorError, match="is not valid"):
        import_registry(table("Uno"), lenders=given, home=home)


def test_a_code_may_be_followed_by_its_name():
    assert list(map(code_in, ["00011 - Banco Dos", "7-UNO", "9 de Julio"])) == [
        "00011",
        "00007",
        None,
    ]
