x,y
0
extension: r^2-2
extension: s^2-r
(s+1)*x^2-y, r*y^2+s*x
