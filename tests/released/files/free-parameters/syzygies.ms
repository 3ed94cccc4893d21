a,b,f1,f2,f3,f4,f5,f6,f7
0
parameters: q
f1*a-f3,
-b*f1+f1*b,
-a*f2+f2*a,
f2*b-f5,
-b^2*f2+(q-1)*b*f2+f3*a-q*f1+q*f2+(-q+1)*f3,
f3*b-f6,
-a*b*f2+b*f4+f4*a+(-q+1)*f4+f6,
b*a*f1+f4*b-f7,
-a*f4+f5*a+(q-1)*f4-f7,
-a^2*f1+(q-1)*a*f1+f5*b+q*f1-q*f2+(-q+1)*f5,
-b^2*f4+(q-1)*b*f4-b*f6+f6*a+q*f4,
-b^2*a*f1+(q-1)*b*a*f1+q*a*f1+f6*b-q*f3+(-q+1)*f6,
-a*b*f4-a*f6+q*b*f2+(q-1)*b*f4+f7*a-q*f5+(q-1)*f6+(-q+1)*f7,
-a*b*a*f1+(q-1)*b*a*f1+f7*b-q*f4+(-q+1)*f7
