e,f,h
0
rules: f*e=e*f-h
rules: h*e=e*h+2*e
rules: h*f=f*h-2*f
h^2-1,
f*h-f,
e*h+e,
f^2,
e*f-1/2*h-1/2,
e^2
