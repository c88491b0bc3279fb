"""Coded values. Where one can be worse than another, they run from best to worst."""

CATEGORIES = ("1", "2a", "2b", "2c", "3", "4", "5", "6")
PORTFOLIOS = ("consumer", "housing", "commercial")
LEGAL_STATUSES = (
    "none",
    "court_agreement",
    "lawsuit",
    "creditor_protection",
    "bankrupt",
    "technical",
)
REFINANCINGS = ("none", "negotiating", "special_treatment", "refinanced")
EXEMPTIONS = ("none", "public_sector", "interbank_30d", "unused_overdraft", "contingent")
REPAYMENTS = ("french", "german", "bullet", "revolving")
COLLATERAL_FAMILIES = ("mortgage", "pledge")  # each type of one is named family_kind
LENDER_TYPES = (
    "bank",
    "financial_company",
    "financial_trust",
    "card_issuer",
    "other_provider",
    "guarantee_society",
    "peer_to_peer",
)
PURPOSES = ("default", "reclassification")
IFRS9 = "ifrs9"  # the purpose under which the allowance model is stored among the cards
LANGUAGES = ("es", "en")
PESO = "ARS"

# Why a debtor is in its category, in the order in which the rules are applied.
REASONS = (
    "technical",
    "preferred_a",
    "arrears",
    "bankrupt",
    "creditor_protection",
    "lawsuit",
    "negotiating",
    "assessed",
    "court_agreement",
    "special_treatment",
    "refinanced",
    "repeated_refinancing",
    "review_overdue",
    "discrepancy",
    "override",
)
COLLATERAL_CLASSES = ("preferred_a", "preferred_a_and_b", "preferred_b", "none")
REVIEW_TRIGGERS = (
    "periodic",
    "arrears_band",
    "legal_status",
    "lender_downgrade",
    "near_discrepancy",
)


def level_of(category: str) -> int:
    return int(category[0])


def lender_code(text: str) -> str:
    """The BCRA's five digits where the text is a number; any other name stays as it is."""
    text = text.strip()
    return str(int(text)).zfill(5) if text.isascii() and text.isdigit() else text
