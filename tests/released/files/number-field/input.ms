x,y
0
extension: i^2+1
(1+i)*x^2-y, i*y^2+x/2
