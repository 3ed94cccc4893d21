# A triangle at (x, y), turned by an angle with cosine c and sine s, on three legs of squared lengths l1, l2, l3.
x,y,c,s
0
parameters: a,p,q,b,l1,l2,l3
x^2+y^2-l1,
(x+b*c-a)^2+(y+b*s)^2-l2,
(x-s-p)^2+(y+c-q)^2-l3,
c^2+s^2-1
