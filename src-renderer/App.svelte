<h1>Tripwright</h1>
