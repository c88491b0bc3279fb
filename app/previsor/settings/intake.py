from previsor.validation import Section


class Intake(Section):
    pass
