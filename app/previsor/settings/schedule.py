from previsor.validation import Section


class Schedule(Section):
    pass
