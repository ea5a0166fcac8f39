c hypermis corpus {"version": 1, "kind": "wrong_answer", "recurs": "always", "labels": "plain", "earlier_calls": []}
p hs 2 1
1 2
