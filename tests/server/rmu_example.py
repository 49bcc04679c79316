"""The answer that RMUnit's specification gives for крючья."""

HOOKS = (
    "<answer>\n"
    '<analyzed form="крючья" lexem="крюк">'
    '<noun animated="no" gender="male" number="plural" case="nominative" stress="3">'
    '<noun animated="no" gender="male" number="plural" case="accusative" stress="3">\n'
    "</answer>\n\n"
)
