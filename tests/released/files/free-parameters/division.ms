a,b
0
parameters: q
b^2+(-q+1)*b-q,              # a b | . .
a^2+(-q+1)*a-q,              # a b | . .
b^2*a+(-q+1)*b*a-q*a,        # a b | . .
a*b*a-b*a*b,                 # a b | . .
a^2*b+(-q+1)*a*b-q*b,        # a b | . .
b^2*a*b+(-q+1)*b*a*b-q*a*b,  # a b | . .
a*b*a*b+(-q+1)*b*a*b-q*b*a   # a b | . .
