from previsor.validation import Section


class Accounts(Section):
    pass
