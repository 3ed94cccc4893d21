x,y
7
extension: i^2+1
parameters: a
(a+i)*x^2-y, a*y^2+i*x
