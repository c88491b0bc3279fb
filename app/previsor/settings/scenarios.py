from previsor.validation import Section


class Scenarios(Section):
    pass
