# A rational cubic curve through the origin.
t,X,Y
0
parameters: a1,a2,a3,b1,b2,b3,c1,c2,c3
(1+c1*t+c2*t^2+c3*t^3)*X-a1*t-a2*t^2-a3*t^3,
(1+c1*t+c2*t^2+c3*t^3)*Y-b1*t-b2*t^2-b3*t^3
