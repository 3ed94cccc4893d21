#! @Chapter Bases
#! @Section Computing bases

#! @Arguments A, polys, ord[, division]
#! @Returns a division record
#! @Description
#! The minimal involutive basis of the ideal that <A>polys</A> generate in
#! <A>A</A>. It is unique: monic, with reduced tails, and ascending by leading
#! monomial. The record's `polys` are the basis, its `mvars` the positions of
#! their multiplicative variables, and `div` is the name of the division
#! (<Ref Sect="Section_divisions"/>). That is `"GerdtJanet"` by default, or
#! `"Left"` in a free algebra. If the Gröbner basis is finite and this basis
#! is not, that is an error. In a free algebra the Gröbner basis can be
#! infinite too: set a limit (<Ref Sect="Section_options"/>).
#! @BeginExampleSession
#! gap> R := PolynomialRing( Rationals, [ "x", "y" ] );; x := R.1;; y := R.2;;
#! gap> ord := MonomialGrevlexOrdering( x, y );;
#! gap> basis := MinimalInvolutiveBasis( R, [ x^2 - y, y^2 - 1 ], ord );
#! rec( div := "GerdtJanet", mvars := [ [ 2 ], [ 1, 2 ], [ 2 ] ],
#!   polys := [ y^2-1, x^2-y, x*y^2-x ] )
#! @EndExampleSession
DeclareGlobalFunction( "MinimalInvolutiveBasis" );

#! @Arguments A, polys, ord
#! @Returns a list
#! @Description
#! <Index>Groebner basis</Index>
#! The reduced Gröbner basis, ascending by leading monomial. In a free algebra
#! it is two-sided, and may be infinite: set a limit
#! (<Ref Sect="Section_options"/>), or use
#! <Ref Func="InvolutiveTruncatedGroebnerBasis"/>.
#! @BeginExampleSession
#! gap> InvolutiveGroebnerBasis( R, basis.polys, MonomialLexOrdering( y, x ) );
#! [ x^4-1, -x^2+y ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveGroebnerBasis" );

#! @Arguments A, polys, ord, degree
#! @Returns a record
#! @Description
#! The component `polys` is the Gröbner basis as far as <A>degree</A>, and
#! `truncated` says whether anything lay beyond. The degree of a word is its length,
#! unless the ordering gives the letters degrees (<Ref Sect="Section_degrees"/>).
#! @BeginExampleSession
#! gap> A := FreeAssociativeAlgebraWithOne( Rationals, "a", "b" );;
#! gap> braid := [ A.1*A.2*A.1 - A.2*A.1*A.2 ];;
#! gap> InvolutiveTruncatedGroebnerBasis( A, braid, "grlex", 5 );
#! rec( polys := [ (1)*a*b*a+(-1)*b*a*b, (1)*a*b^2*a*b+(-1)*b*a*b^2*a ],
#!   truncated := true )
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveTruncatedGroebnerBasis" );

#! @Arguments A, polys, ord
#! @Returns `true` or `false`
#! @Description
#! Whether <A>polys</A> are a Gröbner basis of their ideal. It ends even if that
#! ideal has no finite one.
#! @BeginExampleSession
#! gap> InvolutiveIsGroebnerBasis( A, braid, "grlex" );
#! false
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveIsGroebnerBasis" );

#! @Arguments A, list, basis, ord
#! @Returns a list
#! @Description
#! The normal forms of the polynomials in <A>list</A> by a <A>basis</A>
#! (<Ref Sect="Section_quotient"/>), all from one matrix. They are zero exactly for
#! the members of the ideal. By a division record that is no basis, they are the
#! involutive remainders.
#! @BeginExampleSession
#! gap> InvolutiveNormalForms( R, [ x^4 - 1, x^3*y^3 + y ], basis, ord );
#! [ 0, x+y ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveNormalForms" );
