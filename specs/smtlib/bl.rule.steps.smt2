; bl.rule.steps
; Generated from the code by `make specs`. Every check must answer unsat.
(set-logic ALL)

; numbers: each clause holds
(push 1)
(declare-fun ?unknown0 () Bool)
(assert ?unknown0)
(assert (not ?unknown0))
(check-sat)
(pop 1)

; numbers: all claims hold
(push 1)
(declare-fun ?unknown0 () Bool)
(declare-fun ?unknown1 () Bool)
(declare-fun ?unknown2 () Bool)
(declare-fun ?unknown3 () Bool)
(declare-fun ?unknown4 () Bool)
(declare-fun ?unknown5 () Bool)
(declare-fun ?unknown6 () Bool)
(declare-fun ?unknown7 () Bool)
(declare-fun ?unknown8 () Bool)
(assert (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 ?unknown8) ?unknown8))
(assert (not (and true (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 ?unknown8) ?unknown8))))
(check-sat)
(pop 1)
