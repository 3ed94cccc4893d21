e,f,h
0
rules: f*e=e*f-h
rules: h*e=e*h+2*e
rules: h*f=f*h-2*f
h^2-1,          # . . h
f*h-f,          # . . h
e*h+e,          # . . h
f^2,            # . f h
e*f-1/2*h-1/2,  # . f h
e^2             # e f h
