e,f,h
0
rules: f*e=e*f-h, h*e=e*h+2*e, h*f=f*h-2*f
e^2, f^2, h^2-1
